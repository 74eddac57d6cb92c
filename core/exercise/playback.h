#pragma once

#include "core/exercise/exercise.h"

namespace kanal16 {

/// Feeds a journal to an exercise at a pace that can be followed: it lingers on each key and hurries through
/// silence. The exercise's own clock sees the journal's waits and nothing else, so the outcome is the same.
class Playback {
public:
    explicit Playback(std::vector<Input> inputs);

    /// Plays on for this much of the viewer's time, and returns what the hand did.
    std::vector<radio::Input> playOn(Exercise& exercise, Millis length);
    bool hasEnded() const { return next_ == inputs_.size(); }

private:
    std::vector<Input> inputs_;
    std::size_t next_ = 0;
    Millis lingering_{1000};
    Millis silence_{};
    std::optional<radio::Input> lastMove_;
};

} // namespace kanal16
