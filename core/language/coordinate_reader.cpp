#include "core/language/candidate.h"
#include "core/language/position_check.h"

#include <algorithm>
#include <cmath>

namespace kanal16 {
namespace {

/// A latitude or a longitude.
struct Coordinate {
    double degrees = 0;
    std::size_t end = 0;
    char hemisphere = 0;
    bool inRange = true;  ///< minutes and seconds are below 60
    bool hasUnit = false; ///< "degrees" or ° was said
    bool hasMinutes = false;
    std::size_t decimals = 0; ///< of plain decimal degrees
    bool sideInside = false;  ///< the hemisphere stood between degrees and minutes

    bool isLatitude() const { return hemisphere == 'N' || hemisphere == 'S'; }
    bool isLongitude() const { return hemisphere == 'E' || hemisphere == 'W'; }
    double signedDegrees() const { return hemisphere == 'S' || hemisphere == 'W' ? -degrees : degrees; }
};

using Coordinates = std::vector<Coordinate>;

double valueOf(std::string_view whole, const std::string& fraction = {}) {
    return Figure{std::string(whole), fraction}.value();
}

Coordinate sexagesimal(double degrees, double minutes, double seconds, std::size_t end, bool hasUnit) {
    return {degrees + minutes / 60 + seconds / 3600, end, 0, minutes < 60 && seconds < 60, hasUnit, true};
}

/// What may follow the minutes: their unit, decimals after that unit, or seconds.
void addWithMinutes(const Words& words, double degrees, double minutes, bool wholeMinutes, std::size_t at,
                    bool hasUnit, Coordinates& found) {
    const std::size_t afterUnit = words.skip(at, Cue::Minutes);
    found.push_back(sexagesimal(degrees, minutes, 0, afterUnit, hasUnit));
    if (const Hit* half = words.find(words.skip(afterUnit, Cue::And), Cue::Half); half && wholeMinutes)
        found.push_back(sexagesimal(degrees, minutes + 0.5, 0, words.skip(half->end, Cue::Minutes), hasUnit));
    if (!wholeMinutes || afterUnit == at)
        return;
    for (const Figure& tail : words.decimals(afterUnit))
        found.push_back(
            sexagesimal(degrees, minutes + tail.value(), 0, words.skip(tail.end, Cue::Minutes), hasUnit));
    if (words.gap(afterUnit) == Gap::Point)
        return;
    for (const Figure& seconds : words.figures(words.skip(afterUnit, Cue::And))) {
        if (seconds.whole.size() <= 2)
            found.push_back(sexagesimal(degrees, minutes, seconds.value(),
                                        words.skip(seconds.end, Cue::Seconds), hasUnit));
    }
}

/// 5428, 54 28.5, 54-28-30 or "five four two eight": the grouping, or else the length, says where minutes
/// begin.
void addWithoutUnit(const Words& words, const Figure& figure, std::size_t first, Coordinates& found) {
    const std::string_view digits = figure.whole;
    const auto digitsOf = [&](std::size_t group) { return words[first + group].digits.size(); };
    const bool grouped = figure.groups < std::ssize(digits) && figure.groups >= 2 && figure.groups <= 3 &&
                         digitsOf(0) <= 3 && digitsOf(1) <= 2 && digitsOf(figure.groups - 1) <= 2;
    const auto add = [&](std::size_t degreeDigits, std::size_t minuteDigits) {
        const double degrees = valueOf(digits.substr(0, degreeDigits));
        const std::string_view minutes = digits.substr(degreeDigits, minuteDigits);
        const std::string_view seconds = digits.substr(degreeDigits + minuteDigits);
        if (seconds.empty())
            addWithMinutes(words, degrees, valueOf(minutes, figure.fraction), figure.fraction.empty(),
                           figure.end, false, found);
        else
            found.push_back(sexagesimal(degrees, valueOf(minutes), valueOf(seconds, figure.fraction),
                                        words.skip(figure.end, Cue::Seconds), false));
    };
    if (grouped)
        add(digitsOf(0), digitsOf(1));
    if (digits.size() >= 3 && !(grouped && words[figure.end - 1].inFigures()))
        add(digits.size() - (digits.size() > 5 ? 4 : 2), 2);
}

void addDecimalDegrees(const Words& words, const Figure& figure, Coordinates& found) {
    const std::size_t end = words.skip(figure.end, Cue::Degrees);
    if (figure.fraction.empty() && end == figure.end)
        return;
    found.push_back({figure.value(), end, 0, true, end != figure.end, false, figure.fraction.size()});
    if (figure.fraction.size() != 2 || end != figure.end)
        return;
    // With no degree sign on the keyboard, people type 54.10 and 54.10.5.
    addWithMinutes(words, valueOf(figure.whole), valueOf(figure.fraction), false, end, false, found);
    for (const Figure& tail : words.decimals(end))
        addWithMinutes(words, valueOf(figure.whole), valueOf(figure.fraction, tail.fraction), false, tail.end,
                       false, found);
}

void addMinutesAt(const Words& words, std::size_t at, double degrees, Coordinates& found) {
    for (const Figure& minutes : words.figures(at)) {
        if (minutes.whole.size() <= 3)
            addWithMinutes(words, degrees, minutes.value(), minutes.fraction.empty(), minutes.end, true,
                           found);
    }
    if (words.gap(at) == Gap::Point)
        return;
    for (const Figure& minutes : words.decimals(at))
        addWithMinutes(words, degrees, minutes.value(), false, minutes.end, true, found);
}

/// Every angle that starts here, as yet without a hemisphere.
Coordinates anglesAt(const Words& words, std::size_t at) {
    Coordinates found;
    for (const Figure& figure : words.figures(at)) {
        if (figure.whole.size() <= 3)
            addDecimalDegrees(words, figure, found);
        addWithoutUnit(words, figure, at, found);
        const Hit* unit = words.find(figure.end, Cue::Degrees);
        if (unit && figure.fraction.empty() && figure.whole.size() <= 4)
            addMinutesAt(words, words.skip(unit->end, Cue::And), figure.value(), found);
    }
    return found;
}

/// 55N04.5, or "55 degrees north, 4.5 minutes".
void addWithSideInside(const Words& words, std::size_t at, Coordinates& found) {
    for (const Figure& degrees : words.figures(at)) {
        const Hit* side = words.find(words.skip(degrees.end, Cue::Degrees), Cue::Hemisphere);
        if (!side || !degrees.fraction.empty() || degrees.whole.size() > 3)
            continue;
        const std::size_t before = found.size();
        addMinutesAt(words, side->end, degrees.value(), found);
        for (std::size_t i = before; i < found.size(); ++i) {
            found[i].hemisphere = static_cast<char>(side->value);
            found[i].sideInside = true;
        }
    }
}

Coordinates coordinatesAt(const Words& words, std::size_t at) {
    at = words.skip(at, Cue::AxisLabel);
    const Hit* leading = words.isNumeral(at) ? nullptr : words.find(at, Cue::Hemisphere);
    const std::size_t first = leading ? leading->end : at;
    Coordinates found = anglesAt(words, first);
    for (Coordinate& coordinate : found) {
        if (const Hit* hemisphere = leading ? leading : words.find(coordinate.end, Cue::Hemisphere)) {
            coordinate.hemisphere = static_cast<char>(hemisphere->value);
            coordinate.end = std::max(coordinate.end, hemisphere->end);
        } else if (coordinate.decimals >= 3 && words.gap(first) == Gap::Minus) {
            coordinate.degrees = -coordinate.degrees;
        }
    }
    std::erase_if(found, [](const Coordinate& c) { return !c.hemisphere && !c.hasUnit && c.decimals < 3; });
    addWithSideInside(words, at, found);
    // In "… west, 100 metre hawser" the figures belong to the word after them.
    std::erase_if(found, [&](const Coordinate& c) {
        return words.isNumeral(c.end - 1) && words.gap(c.end) != Gap::Pause &&
               !words.find(c.end, Cue::Minutes) &&
               (words.find(c.end, Cue::Miles) || words.find(c.end, Cue::Metres) ||
                words.find(c.end, Cue::Cables));
    });
    return found;
}

/// No angle has so many figures before its unit, point or hemisphere. An MMSI is spared the search.
bool isPlainRowOfDigits(const Words& words, std::size_t at) {
    constexpr std::size_t longerThanAnyAngle = 8;
    for (std::size_t i = at; i < at + longerThanAnyAngle; ++i) {
        if (!words.isNumeral(i) || words.gap(i) == Gap::Point || words.find(i, Cue::Hemisphere) ||
            words.find(i, Cue::Degrees))
            return false;
    }
    return true;
}

void addPair(const Coordinate& first, const Coordinate& second, const Context& context, Candidates& found) {
    const bool longitudeFirst = first.isLongitude() || second.isLatitude();
    const Coordinate& latitude = longitudeFirst ? second : first;
    const Coordinate& longitude = longitudeFirst ? first : second;
    const bool signedPair =
        !first.hemisphere && !second.hemisphere && first.decimals >= 3 && second.decimals >= 3;
    const bool bothSides = latitude.isLatitude() && longitude.isLongitude();
    if (first.sideInside != second.sideInside ||
        (!bothSides && !signedPair && !(first.hasMinutes && second.hasMinutes)))
        return;
    said::Position position{LatLon{latitude.signedDegrees(), longitude.signedDegrees()}};
    position.wellFormed = (bothSides || signedPair) && latitude.inRange && longitude.inRange &&
                          std::abs(latitude.degrees) <= 90 && std::abs(longitude.degrees) <= 180;
    const bool expected =
        context.position && compare(position, *context.position, context.landmarks) == Agreement::Agrees;
    const int minuteless = first.hasMinutes ? 0 : 1;
    found.push_back({position, second.end,
                     expected              ? cost::expected
                     : position.wellFormed ? cost::wellFormed + minuteless
                                           : cost::illFormed});
}

} // namespace

void readCoordinates(const Words& words, std::size_t at, const Context& context, Candidates& found) {
    if (isPlainRowOfDigits(words, at))
        return;
    for (const Coordinate& first : coordinatesAt(words, at)) {
        const std::size_t afterFirst = words.find(first.end, Cue::AxisLabel) && words.isNumeral(at)
                                           ? words.skip(first.end, Cue::AxisLabel)
                                           : first.end;
        for (const Coordinate& second : coordinatesAt(words, words.skip(afterFirst, Cue::And)))
            addPair(first, second, context, found);
        if (first.hemisphere && first.hasMinutes && !first.sideInside) {
            const double degrees = first.signedDegrees();
            const LatLon half = first.isLatitude() ? LatLon{degrees, 0} : LatLon{0, degrees};
            found.push_back({said::Position{half, first.isLatitude(), first.isLongitude(), first.inRange},
                             first.end, cost::illFormed});
        }
    }
}

} // namespace kanal16
