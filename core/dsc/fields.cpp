#include "core/dsc/fields.h"

#include "core/content/text.h"
#include "core/dsc/symbols.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace kanal16::dsc {
namespace {

constexpr int stepsPerMinute = 10'000;
constexpr int stepsPerDegree = 60 * stepsPerMinute;

/// A position in ten-thousandths of a minute, so that no rounding can split whole from fraction.
struct GridPosition {
    long north;
    long east;
};

GridPosition onGrid(LatLon position) {
    return {std::lround(std::clamp(position.lat, -90.0, 90.0) * stepsPerDegree),
            std::lround(std::remainder(position.lon, 360) * stepsPerDegree)};
}

int quadrantOf(long north, long east) {
    return (north < 0 ? 2 : 0) + (east < 0 ? 1 : 0);
}

int northSign(int quadrant) {
    return quadrant >= 2 ? -1 : 1;
}

int eastSign(int quadrant) {
    return quadrant % 2 == 1 ? -1 : 1;
}

bool hasDigits(std::string_view text, std::size_t count) {
    return text.size() == count && allDigits(text);
}

int numberAt(std::string_view digits, std::size_t start, std::size_t length) {
    return parseInteger(digits.substr(start, length)).value_or(0);
}

std::optional<double> coordinateOf(int degrees, int minutes, int fraction, int mostDegrees) {
    const int steps = degrees * stepsPerDegree + minutes * stepsPerMinute + fraction;
    if (minutes >= 60 || steps > mostDegrees * stepsPerDegree)
        return std::nullopt;
    return static_cast<double>(steps) / stepsPerDegree;
}

} // namespace

Symbols packDigits(std::string_view digits) {
    Symbols symbols;
    for (std::size_t i = 0; i + 1 < digits.size(); i += 2)
        symbols.push_back(static_cast<Symbol>(numberAt(digits, i, 2)));
    return symbols;
}

std::string unpackDigits(std::span<const Symbol> symbols) {
    if (std::any_of(symbols.begin(), symbols.end(), [](Symbol symbol) { return symbol > largestDigitPair; }))
        return {};
    return fmt::format("{:02}", fmt::join(symbols, ""));
}

std::string identityDigits(const Mmsi& mmsi) {
    return mmsi.digits() + '0';
}

std::optional<Mmsi> parseIdentity(std::string_view digits) {
    // The tenth digit may tell apart several sets of one ship (ITU-R M.1080).
    return Mmsi::parse(digits.substr(0, 9));
}

std::string positionDigits(const std::optional<LatLon>& position) {
    if (!position)
        return "9999999999";
    const GridPosition grid = onGrid(*position);
    const long lat = std::abs(grid.north) / stepsPerMinute;
    const long lon = std::abs(grid.east) / stepsPerMinute;
    return fmt::format("{}{:02}{:02}{:03}{:02}", quadrantOf(grid.north, grid.east), lat / 60, lat % 60,
                       lon / 60, lon % 60);
}

std::string finerPositionDigits(LatLon position) {
    const GridPosition grid = onGrid(position);
    return fmt::format("{:04}{:04}", std::abs(grid.north) % stepsPerMinute,
                       std::abs(grid.east) % stepsPerMinute);
}

std::optional<LatLon> parsePosition(std::string_view digits, std::string_view finer) {
    if (!hasDigits(digits, 10))
        return std::nullopt;
    if (!hasDigits(finer, 8))
        finer = "00000000";
    const int quadrant = numberAt(digits, 0, 1);
    const auto lat = coordinateOf(numberAt(digits, 1, 2), numberAt(digits, 3, 2), numberAt(finer, 0, 4), 90);
    const auto lon = coordinateOf(numberAt(digits, 5, 3), numberAt(digits, 8, 2), numberAt(finer, 4, 4), 180);
    if (quadrant > 3 || !lat || !lon)
        return std::nullopt;
    return LatLon{northSign(quadrant) * *lat, eastSign(quadrant) * *lon};
}

std::string timeDigits(const std::optional<TimeOfDay>& time) {
    return time ? time->hhmm() : "8888";
}

std::string channelDigits(Channel channel) {
    return fmt::format("90{:04}", channel.number());
}

std::optional<Channel> parseChannel(std::string_view digits) {
    if (!hasDigits(digits, 6) || !digits.starts_with("90") || numberAt(digits, 2, 4) == 0)
        return std::nullopt;
    return Channel(numberAt(digits, 2, 4));
}

std::string areaDigits(const Area& area) {
    return fmt::format("{}{:02}{:03}{:02}{:02}", quadrantOf(area.north, area.west), std::abs(area.north),
                       std::abs(area.west), area.height, area.width);
}

std::optional<Area> parseArea(std::string_view digits) {
    if (!hasDigits(digits, 10))
        return std::nullopt;
    const int quadrant = numberAt(digits, 0, 1);
    const int lat = numberAt(digits, 1, 2);
    const int lon = numberAt(digits, 3, 3);
    if (quadrant > 3 || lat > 90 || lon > 180)
        return std::nullopt;
    return Area{northSign(quadrant) * lat, eastSign(quadrant) * lon, numberAt(digits, 6, 2),
                numberAt(digits, 8, 2)};
}

} // namespace kanal16::dsc
