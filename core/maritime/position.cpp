#include "core/maritime/position.h"

#include <fmt/format.h>

#include <cmath>
#include <numbers>

namespace kanal16 {
namespace {

constexpr double radiansPerDegree = std::numbers::pi / 180;

struct Offset {
    double east;
    double north;
};

Offset milesOffset(LatLon from, LatLon to) {
    const double narrowing = std::cos((from.lat + to.lat) / 2 * radiansPerDegree);
    return {std::remainder(to.lon - from.lon, 360) * 60 * narrowing, (to.lat - from.lat) * 60};
}

DegreesMinutes rounded(double degrees, char positive, char negative) {
    const auto tenths = static_cast<int>(std::lround(std::abs(degrees) * 600));
    return {tenths / 600, tenths % 600, degrees < 0 ? negative : positive};
}

} // namespace

double milesBetween(LatLon a, LatLon b) {
    const Offset offset = milesOffset(a, b);
    return std::hypot(offset.east, offset.north);
}

double bearingBetween(LatLon from, LatLon to) {
    const Offset offset = milesOffset(from, to);
    return std::fmod(std::atan2(offset.east, offset.north) / radiansPerDegree + 360, 360);
}

LatLon travelled(LatLon from, double bearing, double miles) {
    const double lat = from.lat + miles * std::cos(bearing * radiansPerDegree) / 60;
    const double narrowing = std::cos((from.lat + lat) / 2 * radiansPerDegree);
    return {lat,
            std::remainder(from.lon + miles * std::sin(bearing * radiansPerDegree) / 60 / narrowing, 360)};
}

double angleBetween(double a, double b) {
    return std::abs(std::remainder(a - b, 360));
}

DegreesMinutes latitudeOf(LatLon position) {
    return rounded(position.lat, 'N', 'S');
}

DegreesMinutes longitudeOf(LatLon position) {
    return rounded(position.lon, 'E', 'W');
}

std::string toText(DegreesMinutes coordinate) {
    const bool latitude = coordinate.hemisphere == 'N' || coordinate.hemisphere == 'S';
    return fmt::format("{:0{}}°{:02}.{}'{}", coordinate.degrees, latitude ? 2 : 3, coordinate.tenths / 10,
                       coordinate.tenths % 10, coordinate.hemisphere);
}

std::string toText(LatLon position) {
    return toText(latitudeOf(position)) + " " + toText(longitudeOf(position));
}

} // namespace kanal16
