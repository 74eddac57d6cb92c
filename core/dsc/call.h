#pragma once

#include "core/maritime/channel.h"
#include "core/maritime/clock.h"
#include "core/maritime/identity.h"
#include "core/maritime/position.h"
#include "core/maritime/trouble.h"

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

namespace kanal16::dsc {

enum class CallKind {
    DistressAlert,
    DistressAck,   ///< A self-cancel when the casualty is the sender.
    DistressRelay, ///< To one station when it has an address, otherwise to all ships or an area.
    AllShips,
    Individual,
    Group,
    Test,
    PositionRequest,
    Polling,
};
constexpr auto namesOf(CallKind) {
    return std::to_array<std::string_view>({"distress-alert", "distress-ack", "distress-relay", "all-ships",
                                            "individual", "group", "test", "position-request", "polling"});
}

enum class Reply { None, Able, Unable };

enum class UnableReason {
    NoReason,
    Congestion,
    Busy,
    Queue,
    Barred,
    NoOperator,
    OperatorAway,
    EquipmentDisabled,
    ChannelUnusable,
    ModeUnusable
};

/// A rectangle in whole degrees, from its north-west corner.
struct Area {
    int north = 0; ///< Negative south of the equator.
    int west = 0;  ///< A longitude: negative west of Greenwich.
    int height = 0;
    int width = 0;

    bool contains(LatLon position) const;
    bool operator==(const Area&) const = default;
};

/// What a digital selective call means (ITU-R M.493). Fields that its kind does not carry stay empty.
struct Call {
    CallKind kind;
    Mmsi from;
    std::optional<Mmsi> to;
    Priority priority = Priority::Routine;
    Reply reply = Reply::None; ///< Other than None when this call answers one of the same kind.
    UnableReason reason = UnableReason::NoReason;
    std::optional<Channel> channel;
    std::optional<Mmsi> casualty; ///< In acknowledgements and relays; empty when unknown.
    Nature nature = Nature::Undesignated;
    bool fromEpirb = false;
    std::optional<LatLon> position;
    std::optional<TimeOfDay> time;
    std::optional<Area> area; ///< Narrows a relay or an all-ships call to the ships in it.

    bool isSelfCancel() const { return kind == CallKind::DistressAck && casualty == from; }
    bool operator==(const Call&) const = default;
};

using Symbol = std::uint8_t;
using Symbols = std::vector<Symbol>;

/// A call as it crosses the ether.
struct Message {
    Symbols symbols;   ///< The format twice, the fields, the end symbol and the check symbol.
    Symbols expansion; ///< The finer position that may follow; otherwise empty.
    bool operator==(const Message&) const = default;
};

/// Positions keep a ten-thousandth of a minute. Where a kind has only one category, that one is sent,
/// whatever `priority` says. Throws std::invalid_argument when a call to one station or a group has no
/// address.
Message encode(const Call& call);

/// Nothing when the symbols are damaged, or are no call that a Class D set knows.
std::optional<Call> decode(const Message& message);

/// How long it occupies channel 70; for an alert, all five copies.
Millis airTime(const Message& message);

} // namespace kanal16::dsc
