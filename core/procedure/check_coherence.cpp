#include "core/procedure/review.h"

#include <algorithm>

namespace kanal16 {
namespace {

/// "No fire in the cabin" is a detail. "There is no fire" takes the fire back.
bool deniesOutright(const Statement& statement, const Reading& reading) {
    const Clauses::Clause& clause = reading.clauses.at(statement.words.first);
    for (std::size_t at = clause.first; at < clause.end; ++at) {
        if (reading.clauses.isUnexplained(reading.words, at) || reading.words.covers(at, Cue::Qualifier))
            return false;
    }
    return statement.stance == Stance::Denied && statement.about != Party::Other;
}

bool isDue(const Meaning& what, const Facts& facts) {
    if (what.kind == Cue::Nature)
        return facts.nature == static_cast<Nature>(what.value) && facts.nature != Nature::Medical;
    if (what.kind == Cue::Help)
        return facts.assistance == static_cast<Assistance>(what.value);
    return what.kind == Cue::Hazard && !facts.content.empty();
}

void checkContradictions(Review& review) {
    const Reading& reading = review.attempt.reading;
    std::vector<Meaning> standing;
    for (const Statement& statement : reading.statements) {
        if (!isDue(statement.what, review.attempt.facts))
            continue;
        const bool stands = std::ranges::count(standing, statement.what) > 0;
        if (statement.holds() && !stands)
            standing.push_back(statement.what);
        if (!stands || !deniesOutright(statement, reading))
            continue;
        const Cue kind = statement.what.kind;
        const Element element = kind == Cue::Nature ? Element::Nature
                                : kind == Cue::Help ? Element::Assistance
                                                    : Element::Content;
        review.add(element, Fault::Wrong, kind == Cue::Help ? Severity::Major : Severity::Critical,
                   reading.span(reading.clauses.at(statement.words.first)), "found.contradiction", {});
    }
}

struct Tongues {
    std::vector<std::size_t> foreign;
    std::size_t native = 0;

    bool isForeign() const { return foreign.size() > native + 1 || (!foreign.empty() && native == 0); }
};

Tongues tonguesIn(const Reading& reading, TokenRange range, Language due) {
    Tongues tongues;
    const auto count = [&](std::size_t at) {
        const auto language = reading.words.lexicon().languageOf(reading.words[at]);
        if (language == due)
            ++tongues.native;
        else if (language)
            tongues.foreign.push_back(at);
    };
    for (std::size_t at = range.first; at < range.end; ++at) {
        if (reading.clauses.isFree(at) && !reading.words.isNumeral(at) &&
            !reading.words.covers(at, Cue::Term))
            count(at);
    }
    return tongues;
}

void checkLanguage(Review& review) {
    const Attempt& attempt = review.attempt;
    const Reading& reading = attempt.reading;
    const Tongues tongues = tonguesIn(reading, review.layout.messageTokens(), attempt.book.language);
    // Small words are alike in both languages more often than any list can know.
    const auto telling = std::ranges::find_if(tongues.foreign, [&](std::size_t at) {
        return reading.clauses.claimAt(at) && reading.words[at].word == reading.words[at].meant &&
               !reading.words.find(at, Cue::Filler);
    });
    if (telling == tongues.foreign.end() && !(tongues.isForeign() && tongues.foreign.size() > 2))
        return;
    // A school's scenario may have its message in one language only.
    const Reading model = readTransmission(attempt.facts.text, {}, attempt.books.lexicon());
    if (tonguesIn(model, {0, model.words.size()}, attempt.book.language).isForeign())
        return;
    const Blanks blanks{{"language", review.say("language." + std::string(nameOf(attempt.book.language)))}};
    if (tongues.isForeign() && tongues.foreign.size() > 1)
        review.add(Element::Language, Fault::Wrong, Severity::Critical,
                   reading.words.span(tongues.foreign.front(), tongues.foreign.back() + 1), "found.language",
                   {}, blanks);
    else
        review.add(Element::Language, Fault::Wrong, Severity::Note, reading.words[*telling].span,
                   "note.language", {}, blanks);
}

} // namespace

void checkCoherence(Review& review) {
    checkContradictions(review);
    checkLanguage(review);
}

} // namespace kanal16
