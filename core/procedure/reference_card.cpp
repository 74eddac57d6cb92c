#include "core/procedure/reference_card.h"

#include "core/content/by_id.h"
#include "core/content/text.h"
#include "core/procedure/form_writer.h"

#include <algorithm>
#include <utility>

namespace kanal16 {
namespace {

bool dependsOn(const Form& form, Condition one, Condition other) {
    return form.hasCondition(one) || form.hasCondition(other) ||
           std::any_of(form.children.begin(), form.children.end(),
                       [&](const Form& child) { return dependsOn(child, one, other); });
}

/// The slots on any way through the form. The grader's own variants decide, so that the two cannot disagree.
void addSlotsInUse(const Form& form, Facts facts, SlotSet& slots) {
    // A form shows every blank, even one that the example's station has nothing to fill with.
    const Identity complete{"", "", CallSign::parse("AAA"), Mmsi::parse("111111111")};
    facts.own = facts.casualty = complete;
    if (facts.called)
        facts.called = complete;
    for (const Variant& variant : variantsOf(form, facts)) {
        for (const Place& place : variant.places)
            slots.insert(place.slot);
    }
}

/// A station for the example of a procedure that is usually sent to all.
std::optional<Identity> someStationOf(const RuleBook& book) {
    for (const bool onCard : {true, false}) {
        for (const Procedure& procedure : book.procedures) {
            if (procedure.onCard == onCard && procedure.exampleFacts.called)
                return procedure.exampleFacts.called;
        }
    }
    return std::nullopt;
}

/// `character` is one code point. What has no spelling word stays as it is.
std::string spellingOfCharacter(std::string_view character, const Diction& diction) {
    const std::string lower = lowerCase(character);
    const bool umlaut = lower == "ä" || lower == "ö" || lower == "ü";
    const std::string letters = upperCase(folded(character)) + (umlaut ? "E" : "");
    const bool plain = std::all_of(letters.begin(), letters.end(),
                                   [](char c) { return isDigit(c) || (c >= 'A' && c <= 'Z'); });
    return plain ? diction.characters(letters) : std::string(character);
}

} // namespace

ReferenceCard::ReferenceCard(const RuleBooks& books, const RuleBook& book, Language language,
                             Identity ownShip)
    : books_(&books), book_(&book), language_(language), ownShip_(std::move(ownShip)) {}

CaseQuestions ReferenceCard::questionsOf(const Procedure& procedure) const {
    return {dependsOn(procedure.form, Condition::All, Condition::One),
            book_->usesDsc && dependsOn(procedure.form, Condition::Dsc, Condition::NoDsc)};
}

CallCase ReferenceCard::usualCase(const Procedure& procedure) {
    return {!procedure.exampleFacts.called, procedure.exampleFacts.dsc != false};
}

Facts ReferenceCard::exampleFacts(const Procedure& procedure, CallCase call) const {
    Facts facts = procedure.exampleFacts;
    const CaseQuestions questions = questionsOf(procedure);
    if (!ownShip_.name.empty())
        facts.own = ownShip_;
    if (questions.addressee && call.toAll)
        facts.called.reset();
    else if (questions.addressee && !facts.called)
        facts.called = someStationOf(*book_);
    if (questions.dsc || !book_->usesDsc)
        facts.dsc = book_->usesDsc && call.afterDsc;
    return facts;
}

std::vector<FormLine> ReferenceCard::lines(const Procedure& procedure, CallCase call, Manner manner) const {
    const Facts facts = exampleFacts(procedure, call);
    const Variant example = variantsOf(procedure.form, facts).front();
    SlotSet inUse;
    addSlotsInUse(procedure.form, facts, inUse);
    for (const Place& place : example.places)
        inUse.insert(place.slot);
    WrittenForm written = writeForm(procedure.form, std::move(inUse), books_->phrases(), language_);

    const ModelAnswer answer(*books_, *book_, facts, manner);
    for (std::size_t first = 0, end = 0; first < example.places.size(); first = end) {
        const std::size_t line = written.lineOfSlot.at(example.places[first].slot);
        while (end < example.places.size() && written.lineOfSlot.at(example.places[end].slot) == line)
            ++end;
        written.lines[line].example = onOneLine(answer.of(example, first, end));
    }
    return std::move(written.lines);
}

std::vector<FormLine> ReferenceCard::linesToPrint(const Procedure& procedure) const {
    SlotSet inUse;
    for (const bool toAll : {true, false}) {
        for (const bool afterDsc : {true, false})
            addSlotsInUse(procedure.form, exampleFacts(procedure, {toAll, afterDsc}), inUse);
    }
    return writeForm(procedure.form, std::move(inUse), books_->phrases(), language_, ownShip_).lines;
}

std::string ReferenceCard::spelled(std::string_view text) const {
    const Diction diction(books_->phrases(), book_->language, Manner::Spoken);
    std::vector<std::string> words;
    for (const std::string_view word : split(text, ' ')) {
        std::vector<std::string> letters;
        for (std::size_t first = 0, end = 1; first < word.size(); first = end++) {
            while (end < word.size() && (word[end] & 0xC0) == 0x80)
                ++end;
            letters.push_back(spellingOfCharacter(word.substr(first, end - first), diction));
        }
        std::erase(letters, "");
        words.push_back(join(letters, " "));
    }
    return join(words, " – ");
}

const RuleBook& ReferenceCard::sourceOfRemarks() const {
    const RuleBook* regulations = findById(books_->all(), "itu");
    return book_->remarks.empty() && book_->waters == Waters::Sea && regulations ? *regulations : *book_;
}

} // namespace kanal16
