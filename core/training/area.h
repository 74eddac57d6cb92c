#pragma once

#include "core/world/operator.h"

namespace kanal16 {

/// A stretch of water with its land stations: a file in waters/.
struct Area {
    struct River {
        std::string name;
        int fromKm = 0;
        int toKm = 0;
    };

    std::string id;
    Localised name;
    Waters waters = Waters::Sea;
    /// Opposite corners of a box that is all water; on a river, its two ends.
    std::array<LatLon, 2> openWater;
    std::optional<River> river;
    std::vector<Landmark> landmarks;
    std::vector<StationSetup> stations;
    std::vector<std::vector<LatLon>> land;

    /// Where this kilometre of the river lies.
    LatLon atKilometre(double km) const;
};

Area readArea(const ContentFile& file);

/// stations/fleet.yaml
struct Fleet {
    std::vector<std::string> names;
    std::array<std::vector<std::string>, valueCount<Language>> types;
};

Fleet readFleet(const ContentFile& file);

} // namespace kanal16
