#include "core/language/grouping.h"

#include "core/language/corrections.h"
#include "core/language/names.h"

#include <algorithm>

namespace kanal16 {
namespace {

bool isRepeatable(const Item& item) {
    return item.is<said::Term, said::Name, said::CallSign, said::Mmsi>();
}

bool isNameMaterial(const Item& item) {
    return item.is<said::Word, said::Number>() && !item.explained;
}

void absorb(Item& run, const Item& next) {
    // "DK4417 (Delta Kilo four four one seven)" shows how it is said, and is no repeat.
    const auto* sign = run.as<said::CallSign>();
    const bool gloss = sign && run.end == next.first && sign->spelled != next.as<said::CallSign>()->spelled;
    run.count += gloss ? 0 : next.count;
    run.end = std::max(run.end, next.end);
    run.shorthand = run.shorthand || next.shorthand;
    if (auto* name = run.as<said::Name>()) {
        const auto& later = *next.as<said::Name>();
        name->slipped = name->slipped || later.slipped;
        name->misspelled = name->misspelled || later.misspelled;
        name->type = name->type ? name->type : later.type;
    } else if (auto* term = run.as<said::Term>()) {
        term->loose = term->loose || next.as<said::Term>()->loose;
    }
}

Items withTypesJoined(Items items) {
    Items joined;
    joined.reserve(items.size());
    for (Item& item : items) {
        if (item.is<said::Filler>())
            continue;
        auto* name = item.as<said::Name>();
        while (name && !joined.empty() && joined.back().is<said::ShipType>() &&
               joined.back().end == item.first) {
            name->type =
                std::max(name->type.value_or(ShipClass::Any), joined.back().as<said::ShipType>()->shipClass);
            item.first = joined.back().first;
            joined.pop_back();
        }
        joined.push_back(std::move(item));
    }
    for (Item& item : joined) {
        if (item.is<said::ShipType>())
            item.value = said::Word{};
    }
    return joined;
}

void applyShorthand(Items& items) {
    // Whoever writes "3x MAYDAY" puts every count in front.
    const bool leads = !items.empty() && items.front().is<said::Times>();
    for (std::size_t i = 0; i < items.size(); ++i) {
        const auto* times = items[i].as<said::Times>();
        if (!times)
            continue;
        const std::size_t at = leads ? i + 1 : i - 1;
        if (at >= items.size() || !isRepeatable(items[at])) {
            items[i].value = said::Word{};
            continue;
        }
        Item& target = items[at];
        target.count = std::max(target.count, times->count);
        target.shorthand = times->count > 1;
        target.first = std::min(target.first, items[i].first);
        target.end = std::max(target.end, items[i].end);
    }
    std::erase_if(items, [](const Item& item) { return item.is<said::Times>(); });
}

/// How many items from the name on make up a whole identity: name, call sign, MMSI.
std::size_t identityLength(const Items& items, std::size_t name) {
    std::size_t length = 1;
    while (length < 3 && name + length < items.size() &&
           items[name + length].is<said::CallSign, said::Mmsi>())
        ++length;
    return length;
}

/// How often the name comes in a row with the same kinds of item after it each time.
std::size_t identityRepeats(const Items& items, std::size_t name, std::size_t length) {
    const auto saidAgainAt = [&](std::size_t at) {
        return at + length <= items.size() && sameValue(items[name], items[at]) &&
               std::equal(&items[name], &items[name] + length, &items[at], [](const Item& a, const Item& b) {
                   return a.value.index() == b.value.index() && a.count == 1 && b.count == 1;
               });
    };
    std::size_t repeats = 1;
    while (saidAgainAt(name + repeats * length))
        ++repeats;
    return repeats;
}

/// "Petrel DK4417, Petrel DK4417, Petrel DK4417". A call sign that changes on the way stays an item of its
/// own. Returns how many items were folded, which is none when there is no such run.
std::size_t foldRepeatedIdentity(const Items& items, std::size_t name, Items& folded) {
    const std::size_t length = items[name].is<said::Name>() ? identityLength(items, name) : 1;
    const std::size_t repeats = length > 1 ? identityRepeats(items, name, length) : 1;
    if (repeats == 1)
        return 0;
    for (std::size_t part = name; part < name + length; ++part) {
        Item run = items[part];
        run.paired = true;
        std::optional<Item> other;
        for (std::size_t at = part + length; at < name + repeats * length; at += length) {
            if (sameValue(run, items[at]))
                absorb(run, items[at]);
            else if (!other)
                other = items[at];
        }
        run.restated = other.has_value();
        folded.push_back(std::move(run));
        if (other) {
            other->restated = true;
            folded.push_back(std::move(*other));
        }
    }
    return repeats * length;
}

/// Whether a name may follow: at the start, after fixed words or a type, or after THIS IS and an MMSI.
bool introducesName(const Items& before) {
    if (before.empty() || before.back().is<said::Term, said::ShipType>())
        return true;
    return before.size() >= 2 && before.back().is<said::Mmsi>() && before[before.size() - 2].is<said::Term>();
}

/// Whether what commonly follows a name comes here, after two small words at most.
bool identifiesName(const Items& items, std::size_t at) {
    const std::size_t limit = std::min(at + 2, items.size());
    while (at < limit && items[at].is<said::Filler>())
        ++at;
    return at < items.size() && items[at].is<said::CallSign, said::Mmsi, said::Times, said::Spelling>();
}

/// Where the name ends that opens this run of plain words; at `first` when none does.
std::size_t guessedNameEnd(const Words& words, const Items& items, std::size_t first, std::size_t end,
                           bool introduced) {
    constexpr std::size_t longestName = 4;
    const bool addressed = introduced && end < items.size() && items[end].is<said::Term>();
    if (end - first <= longestName && (addressed || identifiesName(items, end))) {
        const auto isWord = [](const Item& item) { return item.is<said::Word>(); };
        return std::any_of(&items[first], &items[end - 1] + 1, isWord) ? end : first;
    }
    std::size_t unknownEnd = first;
    while (introduced && unknownEnd < std::min(end, first + longestName) &&
           items[unknownEnd].is<said::Word>() && !words.lexicon().knows(words[items[unknownEnd].first].word))
        ++unknownEnd;
    return unknownEnd;
}

} // namespace

void guessNames(const Words& words, Items& items) {
    Items guessed;
    guessed.reserve(items.size());
    for (std::size_t first = 0; first < items.size();) {
        std::size_t end = first;
        while (end < items.size() && isNameMaterial(items[end]))
            ++end;
        if (end == first) {
            guessed.push_back(std::move(items[first++]));
            continue;
        }
        const std::size_t nameEnd = guessedNameEnd(words, items, first, end, introducesName(guessed));
        if (nameEnd > first) {
            const std::size_t from = items[first].first;
            const std::size_t to = items[nameEnd - 1].end;
            guessed.push_back(
                {said::Name{nameKey(words.tokens(), from, to), words.span(from, to)}, from, to});
        }
        guessed.insert(guessed.end(), items.begin() + nameEnd, items.begin() + end);
        first = end;
    }
    items = std::move(guessed);
}

void foldRepeats(Items& items) {
    items = withTypesJoined(std::move(items));
    applyShorthand(items);
    Items folded;
    folded.reserve(items.size());
    for (std::size_t i = 0; i < items.size();) {
        if (!folded.empty() && isRepeatable(items[i]) && sameValue(folded.back(), items[i]))
            absorb(folded.back(), items[i++]);
        else if (const std::size_t taken = foldRepeatedIdentity(items, i, folded))
            i += taken;
        else
            folded.push_back(std::move(items[i++]));
    }
    items = std::move(folded);
}

void settleOrder(Items& items) {
    Items settled;
    settled.reserve(items.size());
    for (Item& item : items) {
        if (const auto* time = item.as<said::Time>(); time && time->day)
            settled.push_back({said::Date{time->month, *time->day}, item.first, item.end});
        settled.push_back(std::move(item));
        const std::size_t size = settled.size();
        if (size >= 3 && settled[size - 3].is<said::Name>() && settled[size - 2].is<said::Mmsi>() &&
            settled[size - 1].is<said::CallSign>()) {
            settled[size - 2].swapped = true;
            std::swap(settled[size - 2], settled[size - 1]);
        } else if (size >= 2 && settled[size - 2].is<said::Time>() && settled[size - 1].is<said::Date>()) {
            std::swap(settled[size - 2], settled[size - 1]);
        }
    }
    items = std::move(settled);
}

} // namespace kanal16
