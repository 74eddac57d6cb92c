#pragma once

#include "core/radio/step.h"

namespace kanal16 {

/// How the set stands, as far as a scenario cares: at the start, or when a goal is met.
struct SetState {
    /// Knob positions, both ends included.
    struct Range {
        int least = 0;
        int most = 0;
    };

    std::optional<bool> on;
    std::optional<Waters> waters;
    std::optional<Channel> channel;
    std::optional<bool> highPower;
    std::optional<Range> volume;
    std::optional<Range> squelch;
    std::optional<bool> dualWatch;
    std::vector<std::pair<radio::Setting, int>> settings; ///< each with the index of its option

    bool holdsOn(const radio::Radio& radio) const;
    /// Empty when it holds already. Throws InputError when the set cannot be put so.
    radio::HandSteps stepsOn(const radio::Radio& radio) const;
};

} // namespace kanal16
