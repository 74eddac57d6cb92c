#include "core/language/clauses.h"

#include "core/language/names.h"

#include <algorithm>

namespace kanal16 {
namespace {

/// Keeps every look at a clause short, and so the time linear in the words.
constexpr std::size_t longestClause = 40;

/// Between fixed words and a call sign, even "Adrift" is a name.
bool namesShip(const Items& items, std::size_t at) {
    if (at + 1 == items.size() || !items[at + 1].is<said::CallSign, said::Mmsi>())
        return false;
    return items[at].is<said::Name>() ||
           (items[at].is<said::Word>() && at > 0 && items[at - 1].is<said::Term, said::Time, said::Mmsi>());
}

/// The punctuation and spaces after a token.
std::string_view marksAfter(std::string_view text, const Words& words, std::size_t at) {
    const std::size_t begin = words[at].span.end;
    return text.substr(begin, at + 1 < words.size() ? std::max(begin, words[at + 1].span.begin) - begin
                                                    : text.size());
}

Party shipNamed(const said::Name& name, const Context& context, const Lexicon& lexicon) {
    for (const Identity& station : context.stations) {
        if (nameKey(station.name, lexicon) == name.key)
            return station.coast                     ? Party::Unsaid
                   : station.name == context.ownName ? Party::Own
                                                     : Party::Other;
    }
    return Party::Unsaid;
}

} // namespace

bool isOrdinaryWording(const Item& item, const Context& context) {
    if (const auto* term = item.as<said::Term>())
        return term->loose || std::ranges::count(context.closingTerms, term->id) > 0;
    if (const auto* name = item.as<said::Name>())
        return !name->known;
    return item.is<said::Word, said::Filler, said::Number, said::ShipType, said::Persons>();
}

Clauses::Clauses(std::string_view text, const Words& words, const Context& context, const Items& items)
    : tokens_(words.size()) {
    std::size_t sentence = 0;
    bool afterForm = true;
    for (std::size_t index = 0; index < items.size(); ++index) {
        const Item& item = items[index];
        const bool free = isOrdinaryWording(item, context) && !namesShip(items, index);
        const bool closes = item.is<said::Term>() && item.end == words.size();
        const bool ofForm =
            closes || (!free && item.is<said::Term, said::CallSign, said::Mmsi, said::Correction>());
        const auto* name = item.as<said::Name>();
        const Party ship = name && name->known ? shipNamed(*name, context, words.lexicon()) : Party::Unsaid;
        for (std::size_t at = item.first; at < item.end; ++at) {
            const bool stop =
                at > 0 && marksAfter(text, words, at - 1).find_first_of(".!?\n") != std::string_view::npos;
            const bool parts = words.gap(at) == Gap::Pause || ofForm || afterForm ||
                               (free && words.find(at, Cue::Opener) && !words.covers(at - 1, Cue::Opener)) ||
                               at - clauses_.back().first >= longestClause;
            if (at == item.first && parts) {
                sentence += stop || ofForm || afterForm ? 1 : 0;
                clauses_.push_back({{at, at}, sentence});
            }
            clauses_.back().end = at + 1;
            clauses_.back().question = marksAfter(text, words, at).find('?') != std::string_view::npos;
            tokens_[at] = {clauses_.size() - 1, free, ship};
        }
        afterForm = ofForm;
    }
}

TokenRange Clauses::around(std::size_t token) const {
    constexpr std::size_t reach = 3;
    const std::size_t index = indexAt(token);
    return {clauses_[index - std::min(index, reach)].first,
            clauses_[std::min(index + reach, clauses_.size() - 1)].end};
}

void Clauses::claim(TokenRange words, Meaning what) {
    for (std::size_t at = words.first; at < words.end; ++at) {
        if (!tokens_[at].claim)
            tokens_[at].claim = {words, what};
    }
}

bool Clauses::isUnexplained(const Words& words, std::size_t token) const {
    using enum Cue;
    constexpr std::array light{Filler, Transparent, Negator, Or,     And,    Opener,     Linking,
                               Light,  Own,         Anaphor, Want,   Ask,    Yes,        No,
                               Term,   Aboard,      People,  Needed, Repeat, Correction, Waterway};
    return isFree(token) && !claimAt(token) && !words.isNumeral(token) && !words[token].isMark() &&
           std::ranges::none_of(light, [&](Cue cue) { return words.covers(token, cue); });
}

std::optional<std::size_t> Clauses::find(const Words& words, TokenRange range, Cue cue) const {
    for (std::size_t at = range.first; at < range.end; ++at) {
        if (isFree(at) && words.find(at, cue))
            return at;
    }
    return std::nullopt;
}

} // namespace kanal16
