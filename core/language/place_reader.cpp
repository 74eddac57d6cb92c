#include "core/language/place_reader.h"

#include "core/language/position_check.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace kanal16 {
namespace {

constexpr std::array<std::pair<Cue, double>, 4> milesPerUnit{
    {{Cue::Miles, 1}, {Cue::Cables, 0.1}, {Cue::Kilometres, 1 / 1.852}, {Cue::Metres, 1 / 1852.0}}};

struct Measure {
    double value;
    std::size_t end;
};

/// "seven", "point five", "half a", "one and a half".
std::vector<Measure> amountsAt(const Words& words, std::size_t at) {
    std::vector<Measure> amounts;
    for (const Figure& figure : words.figures(at)) {
        if (figure.whole.size() > 3)
            continue;
        amounts.push_back({figure.value(), figure.end});
        if (const Hit* half = words.find(words.skip(figure.end, Cue::And), Cue::Half))
            amounts.push_back({figure.value() + 0.5, half->end});
    }
    for (const Figure& figure : words.decimals(at))
        amounts.push_back({figure.value(), figure.end});
    if (const Hit* half = words.find(at, Cue::Half))
        amounts.push_back({0.5, half->end});
    if (const Hit* one = words.find(at, Cue::One))
        amounts.push_back({1, one->end});
    return amounts;
}

/// "five cables", "a mile and a half".
std::vector<Measure> distancesAt(const Words& words, std::size_t at) {
    std::vector<Measure> distances;
    for (const Measure& amount : amountsAt(words, at)) {
        for (const auto& [unit, miles] : milesPerUnit) {
            const Hit* hit = words.find(amount.end, unit);
            if (!hit)
                continue;
            distances.push_back({amount.value * miles, hit->end});
            if (const Hit* half = words.find(words.skip(hit->end, Cue::And), Cue::Half))
                distances.push_back({(amount.value + 0.5) * miles, half->end});
        }
    }
    return distances;
}

/// Figures that can be a river kilometre. German writes 2.226,5 on the Danube.
std::vector<std::pair<Measure, int>> kilometresWithDoubtAt(const Words& words, std::size_t at) {
    std::vector<std::pair<Measure, int>> found;
    for (const Figure& figure : words.figures(at)) {
        if (figure.whole.size() > 4 || !figure.oneNumber)
            continue;
        found.push_back({{figure.value(), figure.end}, figure.doubt() + (figure.whole.size() == 4 ? 1 : 0)});
        if (figure.whole.size() != 1 || figure.fraction.size() != 3 || words.gap(at + 1) != Gap::Point)
            continue;
        const double thousands = std::round(figure.value() * 1000);
        found.push_back({{thousands, figure.end}, 1});
        for (const Figure& tail : words.decimals(figure.end))
            found.push_back({{thousands + tail.value(), tail.end}, 1});
    }
    return found;
}

/// Skips the generic words of a place's name, and tells which kind of place they name.
std::size_t skipPlaceWords(const Words& words, std::size_t at, PlaceClass& placeClass) {
    for (int skipped = 0; skipped < 3; ++skipped) {
        const Hit* hit = words.find(at, Cue::PlaceWord);
        if (!hit)
            break;
        placeClass = std::max(placeClass, static_cast<PlaceClass>(hit->value));
        at = hit->end;
    }
    return at;
}

/// In "… 46.6 west, seven miles off Anvil Point", west is no bearing.
bool endsALongitude(const Words& words, std::size_t at) {
    constexpr std::size_t longestLongitude = 14;
    if (at == 0 || words.gap(at) == Gap::Pause ||
        !(words.isNumeral(at - 1) || words.find(at - 1, Cue::Minutes)) || words.find(at - 1, Cue::Miles))
        return false;
    for (std::size_t before = at - 1; before > 0 && at - before <= longestLongitude; --before) {
        if (words.find(before, Cue::Hemisphere) &&
            (words.isNumeral(before - 1) || words.find(before - 1, Cue::Minutes)))
            return words.isNumeral(before + 1) || words.find(before + 1, Cue::AxisLabel) ||
                   words.find(before + 1, Cue::And);
    }
    return false;
}

bool isPlainWord(const Words& words, std::size_t at) {
    return at < words.size() && !words.isNumeral(at) && !words[at].isMark() && !words.find(at, Cue::Filler) &&
           !words.find(at, Cue::Term) && !words.find(at, Cue::Correction) && !words.find(at, Cue::Repeat);
}

} // namespace

/// The three parts may come in any order.
struct PlaceReader::Partial {
    std::optional<double> miles;
    std::optional<double> bearing;
    std::optional<PlaceSaid> place;
    double compassSector = 0;
    bool reciprocal = false; ///< "the lighthouse bears" says that it is taken at the ship
    bool fromUs = false;     ///< "west of us"

    bool isEmpty() const { return !miles && !bearing && !place; }
};

PlaceReader::PlaceReader(const Context& context, const Lexicon& lexicon) : context_(context) {
    for (const Landmark& landmark : context.landmarks)
        addPlace(landmark.name, lexicon);
    if (!context.position)
        return;
    if (const auto* offset = std::get_if<BearingFrom>(&*context.position))
        addPlace(offset->place, lexicon);
    dueRiver_ = std::get_if<RiverKilometre>(&*context.position);
    if (dueRiver_) {
        const Words name(lexicon.tokensOf(dueRiver_->waterway), lexicon);
        dueWaterway_.emplace(name.tokens(), 0, name.size());
        if (const Hit* entry = name.find(0, Cue::Waterway); entry && entry->end == name.size())
            dueWaterwayEntry_ = entry->value;
    }
}

void PlaceReader::addPlace(const std::string& name, const Lexicon& lexicon) {
    const Words words(lexicon.tokensOf(name), lexicon);
    PlaceClass placeClass = PlaceClass::Land;
    const std::size_t start = words.skip(0, Cue::Article);
    const std::size_t first = skipPlaceWords(words, start, placeClass);
    std::size_t end = first;
    while (end < words.size() && (end == first || skipPlaceWords(words, end, placeClass) != words.size()))
        ++end;
    places_.push_back(
        {name, {words.tokens(), start, words.size()}, {words.tokens(), first, end}, placeClass});
}

std::optional<PlaceReader::PlaceSaid> PlaceReader::placeAt(const Words& words, std::size_t at) const {
    at = words.skip(at, Cue::Article);
    PlaceClass leading = PlaceClass::Land;
    std::size_t first = skipPlaceWords(words, at, leading);
    // "Buoy number six", "number 6 buoy"
    if (const Hit* label = words.find(first, Cue::NumberLabel); label && words.isNumeral(label->end))
        first = label->end;
    std::optional<PlaceSaid> longest;
    for (const KnownPlace& place : places_) {
        const auto whole = place.whole.matchAt(words, at);
        const auto match = whole ? whole : place.core.matchAt(words, first);
        if (!match)
            continue;
        PlaceClass said = whole ? place.placeClass : leading;
        const bool runsOn = words.gap(match->end) != Gap::Pause;
        const std::size_t end = runsOn ? skipPlaceWords(words, match->end, said) : match->end;
        const auto sameCore = [&](const KnownPlace& other) {
            return other.name != place.name && other.core.key() == place.core.key();
        };
        // A number alone names nothing.
        const bool kindLeftOut =
            said == PlaceClass::Land && !words.isNumeral(first) && std::ranges::none_of(places_, sameCore);
        if ((said == place.placeClass || place.placeClass == PlaceClass::Land || kindLeftOut) &&
            (!longest || end > longest->end))
            longest = PlaceSaid{place.name, end, true};
    }
    if (longest || !isPlainWord(words, first))
        return longest;
    const std::size_t end = skipPlaceWords(words, first + 1, leading);
    std::string name;
    for (std::size_t i = at; i < end; ++i)
        name += (i == at ? "" : " ") + words[i].word;
    return PlaceSaid{name, end, false};
}

void PlaceReader::extend(const Words& words, std::size_t at, const Partial& partial,
                         Candidates& found) const {
    if (const Hit* us = partial.isEmpty() || partial.fromUs ? nullptr : words.find(at, Cue::FromUs)) {
        Partial seen = partial;
        seen.reciprocal = seen.fromUs = true;
        return extend(words, words.skip(us->end, Cue::Lies), seen, found);
    }
    if (partial.miles && partial.bearing && partial.place)
        return addOffset(partial, at, found);
    const std::size_t next = partial.isEmpty() ? at : words.skipAll(at, Cue::BearingGlue);
    if (!partial.miles)
        extendByDistance(words, next, partial, found);
    if (!partial.bearing)
        extendByBearing(words, next, partial, found);
    if (!partial.place)
        extendByPlace(words, next, partial, found);
}

void PlaceReader::extendByDistance(const Words& words, std::size_t at, Partial partial,
                                   Candidates& found) const {
    for (const Measure& distance : distancesAt(words, at)) {
        partial.miles = distance.value;
        extend(words, distance.end, partial, found);
    }
}

void PlaceReader::extendByBearing(const Words& words, std::size_t at, Partial partial,
                                  Candidates& found) const {
    const std::size_t afterBears = words.skip(at, Cue::Bears);
    const std::size_t direction = words.skip(afterBears, Cue::Bearing);
    partial.reciprocal = partial.reciprocal || afterBears != at;
    for (const Figure& figure : words.figures(direction)) {
        const std::size_t end = words.skip(figure.end, Cue::Degrees);
        const bool labelled = end != figure.end || direction != at;
        partial.bearing = figure.value();
        if (figure.whole.size() == 3 || (figure.whole.size() < 3 && labelled))
            extend(words, end, partial, found);
    }
    if (const Hit* point = words.find(direction, Cue::Compass); point && !endsALongitude(words, direction)) {
        partial.bearing = point->value * 22.5;
        partial.compassSector = point->value % 2 == 0 ? 22.5 : 11.25;
        extend(words, point->end, partial, found);
    }
}

void PlaceReader::extendByPlace(const Words& words, std::size_t at, Partial partial,
                                Candidates& found) const {
    const Hit* from = words.find(at, Cue::From);
    const Hit* towards =
        partial.bearing && !from ? words.find(at, Cue::Towards) : words.find(at, Cue::BearingTo);
    const Hit* introduction = from ? from : towards;
    if (from && partial.miles && partial.bearing)
        extendByCoordinates(words, from->end, partial, found);
    // What lies west of us is as likely a ship or a container as a place.
    const bool anyNameWillDo =
        !partial.fromUs && (introduction || (partial.miles && partial.compassSector > 0));
    if (!anyNameWillDo && places_.empty())
        return;
    partial.reciprocal = partial.reciprocal || towards;
    partial.place = placeAt(words, introduction ? introduction->end : at);
    if (!partial.place || !(partial.place->known || anyNameWillDo))
        return;
    // "Anvil Point lies three miles to the west" is said as seen from the ship.
    const bool opens = !introduction && !partial.miles && !partial.bearing && !words.follows(at, Cue::From);
    const Hit* lies = opens ? words.find(partial.place->end, Cue::Lies) : nullptr;
    partial.reciprocal = partial.reciprocal || lies;
    extend(words, lies ? lies->end : partial.place->end, partial, found);
}

/// "15 miles south of 54°21'N 010°48'E" is another position than the one that its figures give.
void PlaceReader::extendByCoordinates(const Words& words, std::size_t at, const Partial& partial,
                                      Candidates& found) const {
    Candidates origins;
    readCoordinates(words, words.skipAll(at, Cue::Filler), context_, origins);
    for (const Candidate& origin : origins) {
        const auto& position = std::get<said::Position>(origin.value);
        if (position.isComplete())
            found.push_back({said::Position{travelled(std::get<LatLon>(position.value), *partial.bearing,
                                                      *partial.miles)},
                             origin.end, origin.cost + cost::fixedWords});
    }
}

void PlaceReader::addOffset(const Partial& partial, std::size_t end, Candidates& found) const {
    said::Position position{BearingFrom{std::fmod(*partial.bearing + (partial.reciprocal ? 180 : 0), 360),
                                        *partial.miles, partial.place->name}};
    position.wellFormed = *partial.bearing <= 360;
    position.compassSector = partial.compassSector;
    const bool expected =
        context_.position && compare(position, *context_.position, context_.landmarks) == Agreement::Agrees;
    found.push_back({position, end, expected ? cost::expected : cost::wellFormed});
}

void PlaceReader::readKilometres(const Words& words, std::size_t at, Candidates& found) const {
    const auto add = [&](double km, std::size_t end, int doubt) {
        const bool expected = dueRiver_ && std::abs(km - dueRiver_->km) <= 0.5;
        found.push_back({said::Position{RiverKilometre{{}, km}}, end,
                         (expected ? cost::expected : cost::wellFormed) + doubt});
    };
    if (const Hit* unit = words.find(at, Cue::Kilometres); unit && words.gap(unit->end) != Gap::Point) {
        for (const auto& [km, doubt] : kilometresWithDoubtAt(words, unit->end))
            add(km.value, km.end, doubt);
    } else if (words.isNumeral(at) && words.follows(at, Cue::Waterway)) {
        for (const auto& [km, doubt] : kilometresWithDoubtAt(words, at)) {
            if (const Hit* trailingUnit = words.find(km.end, Cue::Kilometres))
                add(km.value, trailingUnit->end, doubt);
        }
    }
}

void PlaceReader::read(const Words& words, std::size_t at, Candidates& found) const {
    extend(words, at, {}, found);
    readKilometres(words, at, found);
}

std::optional<PlaceReader::PlaceSaid> PlaceReader::waterwayAt(const Words& words, std::size_t at) const {
    const Hit* entry = words.find(at, Cue::Waterway);
    const auto due = dueWaterway_ ? dueWaterway_->matchAt(words, at) : std::nullopt;
    if (due && (!entry || (due->end >= entry->end && !due->slipped)))
        return PlaceSaid{dueRiver_->waterway, due->end, true};
    if (!entry)
        return std::nullopt;
    const bool isDue = entry->value == dueWaterwayEntry_;
    return PlaceSaid{isDue ? dueRiver_->waterway : words.lexicon().waterwayName(entry->value), entry->end,
                     isDue};
}

/// Returns an empty name when none is within reach. One that is said right before the unit joins the item.
std::string PlaceReader::takeNearestWaterway(const Words& words, Items& items, std::size_t index) const {
    constexpr std::size_t reach = 12;
    const std::size_t first = items[index].first;
    std::string name;
    std::size_t nearest = reach + 1;
    std::size_t taken = 0;
    for (std::size_t i = index - std::min(index, reach); i < std::min(index + reach, items.size()); ++i) {
        const std::size_t at = items[i].first;
        // A ship may be named after the river.
        const bool namesake = items[i].is<said::Name>() && items[i].end == first;
        const bool free = at >= taken && (namesake || items[i].is<said::Word, said::Filler>());
        const auto waterway = free ? waterwayAt(words, at) : std::nullopt;
        if (!waterway)
            continue;
        taken = waterway->end;
        const std::size_t distance = i < index ? first - std::min(first, taken) : at + 1 - items[index].end;
        if (distance < nearest) {
            nearest = distance;
            name = waterway->name;
            items[index].first = distance == 0 ? at : first;
        }
    }
    return name;
}

void PlaceReader::nameWaterways(const Words& words, Items& items) const {
    for (std::size_t index = 0; index < items.size(); ++index) {
        auto* position = items[index].as<said::Position>();
        auto* river = position ? std::get_if<RiverKilometre>(&position->value) : nullptr;
        if (!river)
            continue;
        river->waterway = takeNearestWaterway(words, items, index);
        // A river that the lexicon lacks is still a river.
        const std::size_t first = items[index].first;
        if (river->waterway.empty() && !dueRiver_ && first > 0 && isPlainWord(words, first - 1))
            river->waterway = words[first - 1].word;
        position->wellFormed = !river->waterway.empty();
    }
}

} // namespace kanal16
