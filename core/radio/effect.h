#pragma once

#include "core/dsc/call.h"
#include "core/radio/sound.h"

#include <variant>

namespace kanal16::radio {

/// Goes out on channel 70.
struct SendCall {
    dsc::Call call;
    bool automatic = false; ///< A repeat of the alert, or an automatic answer.
};

struct KeyedUp {};

struct Unkeyed {
    bool atis = false; ///< The identifying burst follows on the voice channel.
};

/// DISTRESS was let go before the countdown ended, so nothing was sent.
struct HoldReleasedEarly {
    Millis held;
};

/// DISTRESS was pressed with its cover shut.
struct DistressCovered {};

enum class Refusal { Off, Channel70, ReceiveOnly, Countdown, TimeOut, Inland, NoMmsi, OwnAlert };
constexpr auto namesOf(Refusal) {
    return std::to_array<std::string_view>(
        {"off", "channel-70", "receive-only", "countdown", "time-out", "inland", "no-mmsi", "own-alert"});
}

/// The first five reasons stop speech. Off and the last three stop a DSC call.
struct TransmitRefused {
    Refusal reason;
};

/// What the set does to the world around it.
using Effect =
    std::variant<SendCall, KeyedUp, Unkeyed, Beep, HoldReleasedEarly, DistressCovered, TransmitRefused>;

} // namespace kanal16::radio
