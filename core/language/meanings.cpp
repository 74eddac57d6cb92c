#include "core/language/meanings.h"

#include "core/language/party.h"
#include "core/language/stance.h"

#include <algorithm>

namespace kanal16 {
namespace {

bool isTakenBack(const Words& words, const std::vector<Mention>& mentions, std::size_t index) {
    const Mention& mention = mentions[index];
    for (std::size_t at = mention.end; at < mention.end + 5; ++at) {
        for (std::size_t next = index + 1;
             words.find(at, Cue::Correction) && next < mentions.size() && mentions[next].first <= at + 6;
             ++next) {
            if (mentions[next].what.kind == mention.what.kind && mentions[next].first > at)
                return true;
        }
    }
    return false;
}

Item itemFor(const Statement& statement) {
    const auto [first, end] = statement.words;
    if (statement.what.kind == Cue::Nature)
        return {said::Nature{static_cast<Nature>(statement.what.value), statement.about}, first, end};
    return {said::Help{static_cast<Assistance>(statement.what.value)}, first, end};
}

void bindToItsClause(Item& item, const Words& words, const Context& context, const Clauses& clauses) {
    if (auto* persons = item.as<said::Persons>()) {
        const PartyReader parties(words, clauses, context);
        persons->about = parties.ofHeadCount({item.first, item.end});
        persons->firm = persons->firm && !parties.followsSomeShip({item.first, item.end});
    } else if (const auto* term = item.as<said::Term>()) {
        if (std::ranges::binary_search(context.phrases, term->id) && isDeniedAt(item.first, words, clauses))
            item.value = said::Word{};
    } else if (auto* position = item.as<said::Position>()) {
        position->destination = words.follows(item.first, Cue::Destination);
    }
}

} // namespace

std::vector<Statement> readStatements(const Words& words, const Context& context, Clauses& clauses) {
    std::vector<Mention> mentions = mentionsIn(words, clauses);
    const PartyReader parties(words, clauses, context);
    std::erase_if(mentions, [&](const Mention& mention) { return parties.isAboutAThing(mention); });
    // Troubles first: the words of "a fishing boat is on fire" belong to the fire before anything else.
    for (const bool ofConcept : {false, true}) {
        for (const Mention& mention : mentions) {
            if (namesConcepts(mention.what.kind) == ofConcept && mention.what.kind != Cue::Thing)
                clauses.claim(mention, mention.what);
        }
    }
    std::vector<Statement> statements;
    for (std::size_t index = 0; index < mentions.size(); ++index) {
        const Mention& mention = mentions[index];
        if (mention.what.kind != Cue::Mask && !isTakenBack(words, mentions, index))
            statements.push_back(
                {mention.what, mention, parties.of(mention), stanceOf(mention, words, clauses)});
    }
    return statements;
}

void addMeanings(const std::vector<Statement>& statements, const Words& words, const Context& context,
                 const Clauses& clauses, Items& items) {
    std::vector<Statement> holding;
    std::ranges::copy_if(statements, std::back_inserter(holding),
                         [](const Statement& one) { return !namesConcepts(one.what.kind) && one.holds(); });
    // In "we need medical help" the nature comes first, as the forms want it.
    std::ranges::stable_sort(holding, {},
                             [](const Statement& one) { return std::pair(one.words.end, one.what.kind); });

    Items merged;
    merged.reserve(items.size() + holding.size());
    auto statement = holding.begin();
    for (Item& item : items) {
        bindToItsClause(item, words, context, clauses);
        const std::size_t end = item.end;
        const bool closesCall = item.is<said::Term>() && end == words.size();
        const Clauses::Claim* claim = clauses.claimAt(item.first);
        if (claim && !namesConcepts(claim->what.kind) && !item.is<said::Filler, said::Persons>() &&
            !closesCall && isOrdinaryWording(item, context)) {
            item = {said::Word{}, item.first, item.end};
            item.explained = true;
        }
        const bool meaningsFirst = !item.is<said::Word, said::Filler>();
        if (!meaningsFirst)
            merged.push_back(item);
        for (; statement != holding.end() && statement->words.end <= end; ++statement)
            merged.push_back(itemFor(*statement));
        if (meaningsFirst)
            merged.push_back(std::move(item));
    }
    items = std::move(merged);
}

} // namespace kanal16
