#include "core/language/corrections.h"

#include "core/language/position_check.h"

#include <algorithm>
#include <limits>

namespace kanal16 {
namespace {

/// How many items back a correction or a repeat can reach.
constexpr std::size_t memory = 24;

bool isWholeValue(const Item& item) {
    if (const auto* mmsi = item.as<said::Mmsi>())
        return mmsi->digits.size() >= 8;
    if (const auto* time = item.as<said::Time>())
        return time->value.has_value();
    return item.is<said::Term, said::Name, said::ShipType, said::CallSign, said::Position, said::Date,
                   said::Channel, said::Persons>();
}

std::optional<std::size_t> lastOfItsKind(const Items& items, std::size_t before, const Item& like) {
    for (std::size_t back = 1; back <= std::min(memory, before); ++back) {
        if (items[before - back].value.index() == like.value.index())
            return before - back;
    }
    return std::nullopt;
}

/// "… minutes south, correction, north".
bool correctsDirection(const Words& words, const Items& items, std::size_t marker) {
    const auto* position = marker + 1 < items.size() ? items[marker + 1].as<said::Position>() : nullptr;
    const auto standsOnBothSides = [&](Cue cue) {
        return words.follows(items[marker].first, cue) && words.find(items[marker].end, cue);
    };
    return (standsOnBothSides(Cue::Hemisphere) || standsOnBothSides(Cue::Compass)) &&
           !(position && position->isComplete());
}

bool correctsWholeValue(const Words& words, const Items& items, std::size_t marker) {
    if (correctsDirection(words, items, marker))
        return false;
    std::size_t next = marker + 1;
    while (next < items.size() && items[next].is<said::Filler>())
        ++next;
    if (next == items.size() || items[next].is<said::Word, said::Term, said::Name, said::ShipType>())
        return true;
    return isWholeValue(items[next]) && lastOfItsKind(items, marker, items[next]);
}

bool canBePartOfValue(const Words& words, std::size_t at) {
    static constexpr auto cues = {Cue::Letter,     Cue::Degrees,    Cue::Minutes, Cue::Decimal,
                                  Cue::Hemisphere, Cue::Compass,    Cue::Miles,   Cue::Utc,
                                  Cue::Month,      Cue::Kilometres, Cue::OClock};
    return words.isNumeral(at) || words[at].word.size() <= 3 ||
           std::any_of(cues.begin(), cues.end(), [&](Cue cue) { return words.find(at, cue) != nullptr; });
}

/// Tries each number of tokens to take back, and keeps the one after which the words around read best.
std::size_t tokensTakenBack(const Words& words, const Item& marker, std::size_t floor,
                            const Segmenter& segmenter) {
    constexpr std::size_t window = 28;
    constexpr std::size_t most = 14;
    const auto tokens = words.tokens().begin();
    const std::size_t first = std::max(floor, marker.first - std::min(marker.first, window));
    const std::size_t end = std::min(marker.end + window, words.size());
    std::size_t best = 0;
    int leastCost = std::numeric_limits<int>::max();
    for (std::size_t back = 1;
         back <= std::min(most, marker.first - first) && canBePartOfValue(words, marker.first - back);
         ++back) {
        Tokens trial(tokens + first, tokens + marker.first - back);
        trial.insert(trial.end(), tokens + marker.end, tokens + end);
        trial[marker.first - back - first].gap = words.gap(marker.first - back);
        const int cost =
            segmenter.segment(Words(std::move(trial), words.lexicon())).cost + static_cast<int>(back);
        if (cost < leastCost) {
            leastCost = cost;
            best = back;
        }
    }
    return best;
}

/// A latitude alone corrects or completes only that half.
void overlay(said::Position& position, const said::Position& later) {
    auto* spot = std::get_if<LatLon>(&position.value);
    const auto* half = std::get_if<LatLon>(&later.value);
    if (!spot || !half || (later.hasLatitude && later.hasLongitude)) {
        position = later;
        return;
    }
    (later.hasLatitude ? spot->lat : spot->lon) = later.hasLatitude ? half->lat : half->lon;
    position.hasLatitude = position.hasLatitude || later.hasLatitude;
    position.hasLongitude = position.hasLongitude || later.hasLongitude;
    position.wellFormed = later.wellFormed && std::abs(spot->lat) <= 90 && std::abs(spot->lon) <= 180;
}

bool samePosition(const said::Position& a, const said::Position& b) {
    const auto* first = std::get_if<LatLon>(&a.value);
    const auto* second = std::get_if<LatLon>(&b.value);
    if (!first || !second)
        return compare(a, b.value, {}) == Agreement::Agrees;
    const auto close = [](double x, double y) { return std::abs(x - y) * 60 <= usualToleranceMinutes; };
    return (!a.hasLatitude || !b.hasLatitude || close(first->lat, second->lat)) &&
           (!a.hasLongitude || !b.hasLongitude || close(first->lon, second->lon));
}

void takeOver(Item& earlier, const Item& later, bool adjacent) {
    if (auto* position = earlier.as<said::Position>()) {
        overlay(*position, *later.as<said::Position>());
        earlier.end = adjacent ? later.end : earlier.end;
        return;
    }
    const int count = later.count == 1 ? earlier.count : later.count;
    earlier = later;
    earlier.count = count;
}

/// Returns whether the item has found its place.
bool correct(Items& kept, const Item& later) {
    if (kept.empty())
        return false;
    if (later.is<said::Name>() && kept.back().is<said::Word>()) {
        kept.pop_back();
        return false;
    }
    const auto earlier = isWholeValue(later) ? lastOfItsKind(kept, kept.size(), later) : std::nullopt;
    const bool adjacent = earlier == kept.size() - 1;
    if (!earlier || (later.is<said::Term>() && !adjacent))
        return false;
    takeOver(kept[*earlier], later, adjacent);
    return true;
}

/// Returns whether the item adds nothing to what was said before. A repeat may run on over several values in
/// their first order; `from` is where the next of them can stand.
bool repeat(Items& kept, Item& later, std::size_t& from) {
    const auto earlier = isWholeValue(later) ? lastOfItsKind(kept, kept.size(), later) : std::nullopt;
    if (!earlier || *earlier < from)
        return false;
    for (auto same = earlier; same && *same >= from; same = lastOfItsKind(kept, *same, later)) {
        if (sameValue(kept[*same], later)) {
            const auto* position = kept[*same].as<said::Position>();
            if (position && !position->isComplete())
                takeOver(kept[*same], later, *same == kept.size() - 1);
            from = *same + (position ? 0 : 1);
            return true;
        }
        if (kept.size() - *same > memory)
            break;
    }
    later.restated = true;
    return false;
}

/// Returns whether it spelled a name that had been said.
bool checkSpelling(Items& kept, const said::Spelling& spelling) {
    for (std::size_t back = 1; back <= std::min<std::size_t>(3, kept.size()); ++back) {
        if (auto* name = kept[kept.size() - back].as<said::Name>()) {
            // One word of a longer name may be spelled alone.
            name->misspelled = name->key.find(spelling.key) == std::string::npos ||
                               (name->key != spelling.key && name->key.size() - spelling.key.size() < 3);
            return true;
        }
        if (!kept[kept.size() - back].is<said::CallSign, said::Mmsi>())
            break;
    }
    return false;
}

bool completesPosition(const Items& kept, const Item& item) {
    const auto* earlier = kept.empty() ? nullptr : kept.back().as<said::Position>();
    const auto* later = item.as<said::Position>();
    return earlier && later && earlier->hasLatitude != later->hasLatitude &&
           earlier->hasLongitude != later->hasLongitude;
}

} // namespace

bool sameValue(const Item& a, const Item& b) {
    return std::visit(
        [&b]<typename Kind>(const Kind& first) {
            const Kind* second = b.as<Kind>();
            if (!second)
                return false;
            if constexpr (std::is_same_v<Kind, said::Position>)
                return samePosition(first, *second);
            else if constexpr (requires { first.id; })
                return first.id == second->id;
            else if constexpr (requires { first.key; })
                return first.key == second->key;
            else if constexpr (requires { first.text; })
                return first.text == second->text;
            else if constexpr (requires { first.digits; })
                return first.digits == second->digits;
            else if constexpr (requires { first.value; })
                return first.value == second->value;
            else if constexpr (requires { first.month; })
                return first.month == second->month && first.day == second->day;
            else if constexpr (requires { first.count; })
                return first.count == second->count;
            else
                return false;
        },
        a.value);
}

std::optional<Tokens> withoutPartialCorrections(const Words& words, const Items& items,
                                                const Segmenter& segmenter) {
    // Nobody corrects themselves more often in one breath, and the bound keeps the time linear.
    constexpr int mostCorrections = 8;
    const auto tokens = words.tokens().begin();
    Tokens kept;
    std::size_t copied = 0;
    int corrections = 0;
    std::optional<Gap> gapAtCut;
    const auto copyUpTo = [&](std::size_t end) {
        const std::size_t first = kept.size();
        kept.insert(kept.end(), tokens + copied, tokens + end);
        if (gapAtCut && first < kept.size())
            kept[first].gap = *gapAtCut;
    };
    for (std::size_t i = 0; i < items.size() && corrections < mostCorrections; ++i) {
        if (!items[i].is<said::Correction>() || correctsWholeValue(words, items, i))
            continue;
        ++corrections;
        const std::size_t cut = items[i].first - tokensTakenBack(words, items[i], copied, segmenter);
        copyUpTo(cut);
        copied = items[i].end;
        gapAtCut = words.gap(cut);
    }
    if (corrections == 0)
        return std::nullopt;
    copyUpTo(words.size());
    return kept;
}

void applyCorrectionsAndRepeats(Items& items) {
    enum class After { Nothing, Correction, Repeat };
    After after = After::Nothing;
    std::size_t repeatsFrom = 0;
    Items kept;
    kept.reserve(items.size());
    for (Item& item : items) {
        if (item.is<said::Correction, said::Repeat>()) {
            after = item.is<said::Repeat>() ? After::Repeat : After::Correction;
            repeatsFrom = 0;
            continue;
        }
        if (const auto* spelling = item.as<said::Spelling>()) {
            if (!checkSpelling(kept, *spelling))
                kept.push_back({said::Word{}, item.first, item.end});
        } else if (after == After::Correction && correct(kept, item)) {
            after = After::Nothing;
        } else if (after == After::Repeat && repeat(kept, item, repeatsFrom)) {
            continue;
        } else if (completesPosition(kept, item)) {
            takeOver(kept.back(), item, true);
        } else {
            kept.push_back(std::move(item));
            after = After::Nothing;
        }
    }
    items = std::move(kept);
}

} // namespace kanal16
