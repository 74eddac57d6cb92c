#include "core/language/meanings.h"

#include <algorithm>
#include <span>

namespace kanal16 {
namespace {

struct Mention {
    Cue cue;
    int value;
    std::size_t first;
    std::size_t end;
    bool denied = false;

    bool encloses(const Mention& other) const {
        return first <= other.first && other.end <= end && end - first > other.end - other.first;
    }
};

/// No mention is longer, so none further off can touch it.
constexpr std::size_t mentionReach = 16;

bool isOrdinaryWording(const Item& item, const Context& context) {
    if (const auto* term = item.as<said::Term>())
        return term->loose || std::find(context.closingTerms.begin(), context.closingTerms.end(), term->id) !=
                                  context.closingTerms.end();
    if (const auto* name = item.as<said::Name>())
        return !name->known;
    return item.is<said::Word, said::Filler, said::Number, said::ShipType, said::Persons>();
}

/// Between fixed words and a call sign, even "Adrift" is a name.
bool namesShip(const Items& items, std::size_t at) {
    if (at + 1 == items.size() || !items[at + 1].is<said::CallSign, said::Mmsi>())
        return false;
    return items[at].is<said::Name>() ||
           (items[at].is<said::Word>() && at > 0 && items[at - 1].is<said::Term, said::Time, said::Mmsi>());
}

std::vector<Mention> mentionsIn(const Words& words, const Context& context, const Items& items) {
    std::vector<bool> free(words.size(), false);
    for (std::size_t i = 0; i < items.size(); ++i) {
        if (isOrdinaryWording(items[i], context) && !namesShip(items, i))
            std::fill(free.begin() + items[i].first, free.begin() + items[i].end, true);
    }
    std::vector<Mention> mentions;
    for (std::size_t at = 0; at < words.size(); ++at) {
        for (const Hit& hit : words.hits(at)) {
            const bool meaningful = hit.cue == Cue::Nature || hit.cue == Cue::Help || hit.cue == Cue::Mask;
            if (meaningful && free[at] && free[hit.end - 1])
                mentions.push_back({hit.cue, hit.value, at, hit.end});
        }
    }
    return mentions;
}

using Mentions = std::span<const Mention>;

/// "Fire extinguisher" is no fire, but "fire is out of control" is one after all.
bool hides(const Mention& mask, const Mention& mention, Mentions near) {
    // Where a mask has just the words of a longer wording ("under fire"), it is there for the word inside.
    const bool sameWord =
        mask.first == mention.first && mask.end == mention.end && mask.end == mask.first + 1;
    const auto overrules = [&](const Mention& other) {
        return other.cue != Cue::Mask && other.encloses(mask);
    };
    return (sameWord || mask.encloses(mention)) && std::none_of(near.begin(), near.end(), overrules);
}

/// `near` holds the mentions that begin with this one or shortly before.
bool isOutweighed(const Mention& mention, Mentions near) {
    return std::any_of(near.begin(), near.end(), [&](const Mention& other) {
        if (mention.cue == Cue::Mask)
            return other.cue != Cue::Mask && other.encloses(mention);
        if (other.cue == Cue::Mask)
            return hides(other, mention, near);
        // "Towing assistance" asks for a tow, and not for any help.
        const bool refines =
            other.cue == mention.cue && (other.value == mention.value || other.cue == Cue::Help);
        return refines && other.encloses(mention);
    });
}

/// The longest wording wins.
std::vector<Mention> withoutEnclosed(const std::vector<Mention>& mentions) {
    std::vector<Mention> kept;
    auto nearBegin = mentions.begin();
    auto nearEnd = mentions.begin();
    for (const Mention& mention : mentions) {
        while (nearBegin->first + mentionReach < mention.first)
            ++nearBegin;
        while (nearEnd != mentions.end() && nearEnd->first <= mention.first)
            ++nearEnd;
        if (!isOutweighed(mention, {nearBegin, nearEnd}))
            kept.push_back(mention);
    }
    return kept;
}

void markDenials(const Words& words, std::vector<Mention>& mentions) {
    std::vector<const Mention*> owner(words.size(), nullptr);
    for (const Mention& mention : mentions)
        std::fill(owner.begin() + mention.first, owner.begin() + mention.end, &mention);
    for (Mention& mention : mentions) {
        bool afterOr = false;
        for (std::size_t at = mention.first; at > 0 && mention.first - at < 5 && words.gap(at) != Gap::Pause;
             --at) {
            const std::size_t before = at - 1;
            if (owner[before] || words.find(before, Cue::Negator)) {
                // The "no" of "no steering" belongs to that mention, and denies nothing after it.
                mention.denied = !owner[before] || (afterOr && owner[before]->denied);
                break;
            }
            afterOr = afterOr || words.find(before, Cue::Or);
            if (!words.find(before, Cue::Transparent) && !words.find(before, Cue::Or))
                break;
        }
    }
}

void markTakenBack(const Words& words, std::vector<Mention>& mentions) {
    for (std::size_t i = 0; i + 1 < mentions.size(); ++i) {
        const Mention& next = mentions[i + 1];
        const std::size_t from = mentions[i].end;
        for (std::size_t at = from; at < std::min(from + 5, next.first); ++at) {
            if (words.find(at, Cue::Correction) && next.cue == mentions[i].cue && next.first - at <= 6)
                mentions[i].denied = true;
        }
    }
}

Item itemFor(const Mention& mention) {
    if (mention.cue == Cue::Nature)
        return {said::Nature{static_cast<Nature>(mention.value)}, mention.first, mention.end};
    return {said::Help{static_cast<Assistance>(mention.value)}, mention.first, mention.end};
}

} // namespace

void addMeanings(const Words& words, const Context& context, Items& items) {
    std::vector<Mention> mentions = withoutEnclosed(mentionsIn(words, context, items));
    markDenials(words, mentions);
    markTakenBack(words, mentions);
    std::vector<bool> explained(words.size(), false);
    for (const Mention& mention : mentions)
        std::fill(explained.begin() + mention.first, explained.begin() + mention.end, true);
    std::erase_if(mentions,
                  [](const Mention& mention) { return mention.denied || mention.cue == Cue::Mask; });
    // In "we need medical help" the nature comes first, as the forms want it.
    std::stable_sort(mentions.begin(), mentions.end(), [](const Mention& a, const Mention& b) {
        return std::pair(a.end, a.cue) < std::pair(b.end, b.cue);
    });

    Items merged;
    merged.reserve(items.size() + mentions.size());
    auto mention = mentions.begin();
    for (Item& item : items) {
        const std::size_t end = item.end;
        const bool closesCall = item.is<said::Term>() && end == words.size();
        if (explained[item.first] && !item.is<said::Filler, said::Persons>() && !closesCall &&
            isOrdinaryWording(item, context)) {
            item = {said::Word{}, item.first, item.end};
            item.explained = true;
        }
        const bool mentionsFirst = !item.is<said::Word, said::Filler>();
        if (!mentionsFirst)
            merged.push_back(item);
        for (; mention != mentions.end() && mention->end <= end; ++mention)
            merged.push_back(itemFor(*mention));
        if (mentionsFirst)
            merged.push_back(std::move(item));
    }
    items = std::move(merged);
}

} // namespace kanal16
