#pragma once

#include "core/language/token.h"
#include "core/maritime/clock.h"

namespace kanal16 {

/// A run of words, and when they were spoken, counted from the start of the recording.
struct Stretch {
    Span span;
    Millis start{};
    Millis end{};

    bool operator==(const Stretch&) const = default;
};

/// What the recogniser made of one transmission. It is all that grading and a replay need.
struct Transcript {
    std::string text;
    std::vector<Span> unclear;      ///< words that the sound did not settle
    std::vector<Stretch> stretches; ///< in order

    bool operator==(const Transcript&) const = default;
};

} // namespace kanal16
