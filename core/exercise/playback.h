#pragma once

#include "core/exercise/rerun.h"

namespace kanal16 {

/// Words reach the journal when they have been typed or recognised. Played back, they start with the key.
std::vector<Input> withWordsAtTheKey(std::vector<Input> inputs);

/// Feeds inputs to an exercise or a rerun at a pace that can be followed: it lingers on each key and hurries
/// through silence. Their own clock sees the waits and nothing else, so the outcome is the same.
class Playback {
public:
    explicit Playback(std::vector<Input> inputs);

    /// Plays on for this much of the viewer's time, and returns what the hand did.
    std::vector<radio::Input> playOn(Exercise& exercise, Millis length);
    std::vector<radio::Input> playOn(Rerun& rerun, Millis length);
    bool hasEnded() const { return next_ == inputs_.size(); }

private:
    template <typename Stage>
    std::vector<radio::Input> play(Stage& stage, Millis length);

    std::vector<Input> inputs_;
    std::size_t next_ = 0;
    Millis lingering_{1000};
    Millis silence_{};
    std::optional<radio::Input> lastMove_;
};

} // namespace kanal16
