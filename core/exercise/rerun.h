#pragma once

#include "core/exercise/recording.h"

namespace kanal16 {

/// A recording in the place of an exercise. It takes the waits and moves of `inputs()`, and shows what they
/// brought about at the time.
class Rerun {
public:
    explicit Rerun(Recording recording);

    std::vector<Input> inputs() const;
    void apply(const Input& input);
    std::vector<Event> takeEvents();

    const Recording& recording() const { return recording_; }
    const Recording::Frame& frame() const { return recording_.frames[shown_]; }
    Millis now() const { return now_; }
    const std::optional<ShipStation::OnAir>& onAir() const { return frame().onAir; }
    /// Also of the learner's own words, which a viewer has not typed.
    std::optional<ShipStation::Caption> caption() const;

private:
    void moveOn(bool pastAMove);

    Recording recording_;
    std::size_t shown_ = 0;
    Millis now_;
    std::vector<Event> events_;
};

} // namespace kanal16
