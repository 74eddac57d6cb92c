#pragma once

#include <array>
#include <string_view>

namespace kanal16::radio {

/// Sounds until it is silenced or times out. ITU-R M.493 fixes the tones of the first four.
enum class Alarm {
    Distress,    ///< 2200 Hz and 1300 Hz, 250 ms each
    DistressAck, ///< 2200 Hz and 1300 Hz, 500 ms each
    Urgency,     ///< 2200 Hz and silence, 250 ms each
    UrgencyAck,  ///< 2200 Hz and silence, 500 ms each
    Routine,     ///< A brief sound every 30 s: safety and routine calls, and repeats of a known call.
    Position     ///< The position is missing or old.
};
constexpr auto namesOf(Alarm) {
    return std::to_array<std::string_view>(
        {"distress", "distress-ack", "urgency", "urgency-ack", "routine", "position"});
}

/// Sounds once.
enum class Beep {
    Key,
    Error,
    Countdown, ///< Each second while DISTRESS is held.
    Sent       ///< The long one that ends the countdown.
};
constexpr auto namesOf(Beep) {
    return std::to_array<std::string_view>({"key", "error", "countdown", "sent"});
}

} // namespace kanal16::radio
