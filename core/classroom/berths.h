#pragma once

#include "core/scenario/briefing.h"

namespace kanal16::classroom {

/// A place on the water, and how a ship there would say it.
struct Whereabouts {
    LatLon spot;
    Position stated;
};

/// To a tenth of a minute at sea; on a river, the nearest whole kilometre.
Whereabouts settle(const Area& area, LatLon near);

struct Berth {
    Identity ship;
    Whereabouts place;
};

/// Draws the ships of a class. All lie within reach of each other at full power.
class Berths {
public:
    explicit Berths(const Briefing& waters);

    Berth next();
    /// For a ship that has its papers already.
    Berth placeFor(const Identity& ship);

private:
    const Briefing& waters_;
    Chance chance_;
    std::vector<std::string> names_; ///< the next is the last
    std::vector<Identity> taken_;
};

} // namespace kanal16::classroom
