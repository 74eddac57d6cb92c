#pragma once

#include "core/maritime/identity.h"
#include "core/maritime/position.h"

#include <fmt/format.h>

/// The calls of one distress case between the ships of a class, by the ITU's book.
namespace kanal16::test::calls {

inline std::string identity(const Identity& ship) {
    return fmt::format("{} {} {}", ship.name, ship.callSign->text(), ship.mmsi->digits());
}
inline std::string thrice(const Identity& ship) {
    return fmt::format("this is {0} {0} {1}", ship.name, identity(ship));
}
inline std::string message(const Identity& ship, LatLon spot) {
    return fmt::format(
        "MAYDAY {} position {:.4f}N {:.4f}E we are on fire and need immediate assistance, 4 persons on board",
        identity(ship), spot.lat, spot.lon);
}

inline std::string mayday(const Identity& ship, LatLon spot) {
    return "MAYDAY MAYDAY MAYDAY " + thrice(ship) + " " + message(ship, spot) + " over";
}
inline std::string acknowledgement(const Identity& own, const Identity& casualty) {
    return fmt::format("MAYDAY {} this is {} received MAYDAY", casualty.name, identity(own));
}
inline std::string relay(const Identity& own, const Identity& casualty, LatLon spot,
                         const std::string& heardAt) {
    return fmt::format("MAYDAY RELAY MAYDAY RELAY MAYDAY RELAY all stations all stations all stations {} we "
                       "received the following distress message at {} UTC on channel 16 {} over",
                       thrice(own), heardAt, message(casualty, spot));
}
inline std::string end(const Identity& own, const Identity& casualty, const std::string& time) {
    return fmt::format("MAYDAY all stations all stations all stations {} {} UTC {} silence fini", thrice(own),
                       time, identity(casualty));
}

} // namespace kanal16::test::calls
