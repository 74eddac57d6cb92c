#include "core/language/place_reader.h"

#include "core/language/position_check.h"

#include <cmath>

namespace kanal16 {
namespace {

constexpr double kilometresPerMile = 1.852;

struct Measure {
    double value;
    std::size_t end;
};

/// "seven miles", "five cables", "half a mile", "one and a half miles".
std::vector<Measure> distancesAt(const Words& words, std::size_t at) {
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

    std::vector<Measure> distances;
    for (const Measure& amount : amounts) {
        for (const auto& [unit, miles] :
             {std::pair{Cue::Miles, 1.0}, {Cue::Cables, 0.1}, {Cue::Kilometres, 1 / kilometresPerMile}}) {
            if (const Hit* hit = words.find(amount.end, unit))
                distances.push_back({amount.value * miles, hit->end});
        }
    }
    return distances;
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

bool isPlainWord(const Words& words, std::size_t at) {
    return at < words.size() && !words.isNumeral(at) && !words[at].isMark() && !words.find(at, Cue::Filler) &&
           !words.find(at, Cue::Term);
}

} // namespace

/// The three parts may come in any order.
struct PlaceReader::Partial {
    std::optional<double> miles;
    std::optional<double> bearing;
    std::optional<PlaceSaid> place;
    double compassSector = 0;
    bool fromPlace = false;  ///< "from" or "of" says that the bearing is taken at the place
    bool reciprocal = false; ///< "the lighthouse bears" says that it is taken at the ship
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
    const std::size_t first = skipPlaceWords(words, at, leading);
    std::optional<PlaceSaid> longest;
    for (const KnownPlace& place : places_) {
        const auto whole = place.whole.matchAt(words, at);
        const auto match = whole ? whole : place.core.matchAt(words, first);
        if (!match)
            continue;
        PlaceClass said = whole ? place.placeClass : leading;
        const bool runsOn = words.gap(match->end) != Gap::Pause;
        const std::size_t end = runsOn ? skipPlaceWords(words, match->end, said) : match->end;
        if ((said == place.placeClass || place.placeClass == PlaceClass::Land) &&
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
    if (partial.miles && partial.bearing && partial.place)
        return addOffset(partial, at, found);
    const bool started = partial.miles || partial.bearing || partial.place;
    const std::size_t next = started ? words.skipAll(at, Cue::BearingGlue) : at;

    for (const Measure& distance : partial.miles ? std::vector<Measure>{} : distancesAt(words, next)) {
        Partial longer = partial;
        longer.miles = distance.value;
        extend(words, distance.end, longer, found);
    }
    if (!partial.bearing) {
        Partial longer = partial;
        const std::size_t afterBears = words.skip(next, Cue::Bears);
        const std::size_t direction = words.skip(afterBears, Cue::Bearing);
        longer.reciprocal = longer.reciprocal || afterBears != next;
        for (const Figure& figure : words.figures(direction)) {
            const std::size_t end = words.skip(figure.end, Cue::Degrees);
            longer.bearing = figure.value();
            if (figure.whole.size() == 3 ||
                (figure.whole.size() < 3 && (end != figure.end || direction != next)))
                extend(words, end, longer, found);
        }
        if (const Hit* point = words.find(direction, Cue::Compass)) {
            longer.bearing = point->value * 22.5;
            longer.compassSector = point->value % 2 == 0 ? 22.5 : 11.25;
            extend(words, point->end, longer, found);
        }
    }
    if (!partial.place) {
        Partial longer = partial;
        const std::size_t afterFrom = words.skip(next, Cue::From);
        const std::size_t afterTowards =
            partial.bearing && afterFrom == next ? words.skip(next, Cue::Towards) : next;
        longer.fromPlace = afterFrom != next;
        longer.reciprocal = longer.reciprocal || afterTowards != next;
        const bool introduced = longer.fromPlace || afterTowards != next;
        if (!introduced && !started && places_.empty())
            return;
        longer.place = placeAt(words, std::max(afterFrom, afterTowards));
        if (longer.place &&
            (longer.place->known || introduced || (partial.miles && partial.compassSector > 0)))
            extend(words, longer.place->end, longer, found);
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
    const Hit* unit = words.find(at, Cue::Kilometres);
    if (!unit || words.gap(unit->end) == Gap::Point)
        return;
    for (const Figure& figure : words.figures(unit->end)) {
        if (figure.whole.size() > 4)
            continue;
        const bool expected = dueRiver_ && std::abs(figure.value() - dueRiver_->km) <= 0.5;
        const int doubt = figure.pauses + (figure.whole.size() == 4 ? 1 : 0);
        found.push_back({said::Position{RiverKilometre{{}, figure.value()}}, figure.end,
                         (expected ? cost::expected : cost::wellFormed) + doubt});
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

void PlaceReader::nameWaterways(const Words& words, Items& items) const {
    constexpr std::size_t reach = 12;
    for (std::size_t index = 0; index < items.size(); ++index) {
        Item& item = items[index];
        auto* position = item.as<said::Position>();
        auto* river = position ? std::get_if<RiverKilometre>(&position->value) : nullptr;
        if (!river)
            continue;
        std::size_t nearest = reach + 1;
        std::size_t taken = 0;
        std::size_t first = item.first;
        for (std::size_t i = index - std::min(index, reach); i < std::min(index + reach, items.size()); ++i) {
            const std::size_t at = items[i].first;
            const auto waterway =
                at >= taken && items[i].is<said::Word, said::Filler>() ? waterwayAt(words, at) : std::nullopt;
            if (!waterway)
                continue;
            taken = waterway->end;
            const std::size_t distance =
                i < index ? item.first - std::min(item.first, taken) : at + 1 - item.end;
            if (distance < nearest) {
                nearest = distance;
                river->waterway = waterway->name;
                first = distance == 0 ? at : item.first;
            }
        }
        // A river that the lexicon lacks is still a river.
        if (river->waterway.empty() && !dueRiver_ && item.first > 0 && isPlainWord(words, item.first - 1))
            river->waterway = words[item.first - 1].word;
        position->wellFormed = !river->waterway.empty();
        item.first = first;
    }
}

} // namespace kanal16
