#include "core/classroom/berths.h"

#include "core/exam/paper.h"
#include "core/scenario/casting.h"

#include <algorithm>
#include <cmath>

namespace kanal16::classroom {

Whereabouts settle(const Area& area, LatLon near) {
    if (!area.river) {
        const LatLon spot{std::round(near.lat * 600) / 600, std::round(near.lon * 600) / 600};
        return {spot, spot};
    }
    double nearest = area.river->fromKm;
    for (int km = area.river->fromKm; km <= area.river->toKm; ++km) {
        if (milesBetween(near, area.atKilometre(km)) < milesBetween(near, area.atKilometre(nearest)))
            nearest = km;
    }
    return {area.atKilometre(nearest), RiverKilometre{area.river->name, nearest}};
}

Berths::Berths(const Briefing& waters) : waters_(waters), chance_(waters.worldSeed), taken_{waters.own} {
    for (const StationSetup& station : waters.directory)
        taken_.push_back(station.identity);
    const Fleet& fleet = waters.library.fleet;
    std::vector<std::string> composed;
    for (const std::string& first : fleet.nameHalves[0]) {
        for (const std::string& second : fleet.nameHalves[1])
            composed.push_back(join({first, second}, " "));
    }
    const bool british = waters.area->british;
    for (auto names :
         {composed, british ? fleet.names : fleet.britishNames, british ? fleet.britishNames : fleet.names}) {
        exam::shuffleBy(chance_, names);
        names_.insert(names_.end(), names.begin(), names.end());
    }
    // Merlin beside Marlin would be told apart by neither a learner nor the recogniser.
    std::erase_if(names_, [&](const std::string& name) {
        return name == (british ? "Marlin" : "Merlin") ||
               std::any_of(taken_.begin(), taken_.end(),
                           [&](const Identity& other) { return other.name == name; });
    });
}

Berth Berths::next() {
    Identity ship;
    do {
        ship = drawPapers(waters_, chance_);
    } while (std::any_of(taken_.begin(), taken_.end(), [&](const Identity& other) {
        return other.callSign == ship.callSign || other.mmsi == ship.mmsi;
    }));
    ship.name = names_.back();
    names_.pop_back();
    return placeFor(ship);
}

Berth Berths::placeFor(const Identity& ship) {
    const Area& area = *waters_.area;
    std::erase(names_, ship.name);
    taken_.push_back(ship);

    // Inland sets speak to each other with 1 W.
    const int farthestTenths = area.river ? 12 : 50;
    for (int tries = 0; tries < 50; ++tries) {
        const int bearing = chance_.between(0, 359);
        const Whereabouts place =
            settle(area, travelled(waters_.spot, bearing, chance_.between(5, farthestTenths) / 10.0));
        if (area.river || area.isWater(place.spot))
            return {ship, place};
    }
    return {ship, {waters_.spot, waters_.position}};
}

} // namespace kanal16::classroom
