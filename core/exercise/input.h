#pragma once

#include "core/procedure/transcript.h"
#include "core/radio/input.h"

#include <optional>

namespace kanal16 {

namespace input {

/// Time passes. How it is cut into waits makes no difference.
struct Wait {
    Millis length;
};
/// What is said while push-to-talk is down. It goes out as far as the key stays down.
struct Words {
    std::string text;
};
/// The same, as the recogniser heard it. All of it goes out, since it took real time to say.
struct Spoken {
    Transcript heard;
    bool startedEarly = false; ///< the learner was speaking before the key was down
    /// "I said something else". These words are graded, while the stations still act on what they heard.
    std::optional<std::string> correction;
};
struct BackgroundTraffic {
    bool on;
};

} // namespace input

using Input = std::variant<radio::Input, input::Wait, input::Words, input::Spoken, input::BackgroundTraffic>;

} // namespace kanal16
