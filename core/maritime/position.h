#pragma once

#include <string>
#include <variant>

namespace kanal16 {

/// Degrees; north and east are positive.
struct LatLon {
    double lat = 0;
    double lon = 0;
    bool operator==(const LatLon&) const = default;
};

/// Where a ship lies as seen from a named place.
struct BearingFrom {
    double bearing = 0; ///< degrees true
    double miles = 0;
    std::string place;
    bool operator==(const BearingFrom&) const = default;
};

struct RiverKilometre {
    std::string waterway;
    double km = 0;
    bool operator==(const RiverKilometre&) const = default;
};

using Position = std::variant<LatLon, BearingFrom, RiverKilometre>;

struct Landmark {
    std::string name;
    LatLon position;
};

/// Mid-latitude sailing, which is exact enough within VHF range.
double milesBetween(LatLon a, LatLon b);
double bearingBetween(LatLon from, LatLon to);
LatLon travelled(LatLon from, double bearing, double miles);

/// The smaller angle between two directions, 0 to 180.
double angleBetween(double a, double b);

/// One coordinate, rounded to a tenth of a minute.
struct DegreesMinutes {
    int degrees = 0;
    int tenths = 0; ///< of a minute, 0 to 599
    char hemisphere = 'N';
};
DegreesMinutes latitudeOf(LatLon position);
DegreesMinutes longitudeOf(LatLon position);

/// 54°10.5'N and 007°53.2'E.
std::string toText(DegreesMinutes coordinate);
std::string toText(LatLon position);

} // namespace kanal16
