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
    run.count += next.count;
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

/// "Petrel DK4417, Petrel DK4417, Petrel DK4417".
bool absorbRepeatedIdentity(Items& folded, const Items& items, std::size_t& at) {
    const std::size_t length = identityLength(items, at);
    if (!items[at].is<said::Name>() || length == 1 || folded.size() < length)
        return false;
    const auto run = folded.end() - static_cast<std::ptrdiff_t>(length);
    if (!std::equal(run, folded.end(), items.begin() + at, sameValue))
        return false;
    for (std::size_t i = 0; i < length; ++i) {
        absorb(run[i], items[at + i]);
        run[i].paired = true;
    }
    at += length - 1;
    return true;
}

} // namespace

void guessNames(const Words& words, Items& items) {
    constexpr std::size_t longestName = 4;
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
        const Item* before = guessed.empty() ? nullptr : &guessed.back();
        std::size_t next = end;
        while (next < items.size() && next < end + 2 && items[next].is<said::Filler>())
            ++next;
        // The older forms put the MMSI between THIS IS and the name.
        const bool afterLeadingMmsi =
            guessed.size() >= 2 && before->is<said::Mmsi>() && guessed[guessed.size() - 2].is<said::Term>();
        const bool introduced = !before || afterLeadingMmsi || before->is<said::Term, said::ShipType>();
        const bool identified =
            next < items.size() && items[next].is<said::CallSign, said::Mmsi, said::Times, said::Spelling>();
        const bool addressed = end < items.size() && items[end].is<said::Term>();
        const auto unknown = [&](const Item& item) {
            return !words.lexicon().knows(words[item.first].word) && item.is<said::Word>();
        };
        const std::size_t unknownEnd =
            std::find_if_not(items.begin() + first, items.begin() + end, unknown) - items.begin();
        const bool wholeRun = end - first <= longestName && (identified || (introduced && addressed));
        const std::size_t nameEnd = wholeRun     ? end
                                    : introduced ? std::min(unknownEnd, first + longestName)
                                                 : first;
        const bool hasWord = std::any_of(items.begin() + first, items.begin() + nameEnd,
                                         [](const Item& item) { return item.is<said::Word>(); });
        if (hasWord) {
            const std::size_t from = items[first].first;
            const std::size_t to = items[nameEnd - 1].end;
            guessed.push_back(
                {said::Name{nameKey(words.tokens(), from, to), words.span(from, to)}, from, to});
            first = nameEnd;
        }
        guessed.insert(guessed.end(), items.begin() + first, items.begin() + end);
        first = end;
    }
    items = std::move(guessed);
}

void foldRepeats(Items& items) {
    items = withTypesJoined(std::move(items));
    applyShorthand(items);
    Items folded;
    folded.reserve(items.size());
    for (std::size_t i = 0; i < items.size(); ++i) {
        if (!folded.empty() && isRepeatable(items[i]) && sameValue(folded.back(), items[i]))
            absorb(folded.back(), items[i]);
        else if (!absorbRepeatedIdentity(folded, items, i))
            folded.push_back(items[i]);
    }
    items = std::move(folded);
}

void settleOrder(Items& items) {
    Items settled;
    settled.reserve(items.size());
    for (Item& item : items) {
        if (const auto* time = item.as<said::Time>(); time && time->day)
            settled.push_back({said::Date{{}, *time->day}, item.first, item.end});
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
