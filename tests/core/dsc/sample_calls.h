#pragma once

#include "core/dsc/call.h"
#include "core/dsc/symbols.h"

#include <ostream>

namespace kanal16::dsc {

inline std::ostream& operator<<(std::ostream& out, const Message& message) {
    return out << toText(message.symbols) << " | " << toText(message.expansion);
}

} // namespace kanal16::dsc

namespace kanal16::dsc::sample {

inline Mmsi yacht() {
    return *Mmsi::parse("211123456");
}

inline Mmsi trawler() {
    return *Mmsi::parse("218765430");
}

inline Mmsi coast() {
    return *Mmsi::parse("002119990");
}

/// Sinking at 54°10.5'N 007°52.25'E at 12:30.
inline Call alert() {
    return {.kind = CallKind::DistressAlert,
            .from = yacht(),
            .priority = Priority::Distress,
            .nature = Nature::Sinking,
            .position = LatLon{54 + 10.5 / 60, 7 + 52.25 / 60},
            .time = TimeOfDay::from(12, 30)};
}

/// The coast station's acknowledgement or relay of that alert.
inline Call aboutAlert(CallKind kind) {
    Call call = alert();
    call.kind = kind;
    call.from = coast();
    call.casualty = yacht();
    return call;
}

inline Call routine() {
    return {.kind = CallKind::Individual, .from = yacht(), .to = trawler(), .channel = Channel(72)};
}

} // namespace kanal16::dsc::sample
