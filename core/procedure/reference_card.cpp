#include "core/procedure/reference_card.h"

#include "core/content/by_id.h"
#include "core/content/text.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>
#include <utility>

namespace kanal16 {
namespace {

using SlotSet = std::set<const Slot*>;

bool hasCondition(const Form& branch, Condition condition) {
    return std::find(branch.conditions.begin(), branch.conditions.end(), condition) !=
           branch.conditions.end();
}

bool dependsOn(const Form& form, Condition one, Condition other) {
    return hasCondition(form, one) || hasCondition(form, other) ||
           std::any_of(form.children.begin(), form.children.end(),
                       [&](const Form& child) { return dependsOn(child, one, other); });
}

bool mayAllBeLeftOut(const Form& form) {
    return form.shape == Form::Shape::Optional ||
           (form.shape != Form::Shape::Slot &&
            std::all_of(form.children.begin(), form.children.end(), mayAllBeLeftOut));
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

/// Writes the slots in use as lines.
class FormLineWriter {
public:
    /// With `printedFor`, the slots are those of all cases, and that ship is filled in.
    FormLineWriter(const Phrasebook& phrases, Language language, SlotSet inUse,
                   const std::optional<Identity>& printedFor)
        : phrases_(phrases), language_(language), inUse_(std::move(inUse)),
          filledIn_(printedFor.value_or(Identity{})), allCases_(printedFor.has_value()) {}

    std::vector<FormLine> linesFor(const Form& form) {
        write(form);
        return std::move(lines_);
    }
    std::size_t lineOf(const Slot* slot) const { return lineOfSlot_.at(slot); }

private:
    using Kind = FormPiece::Kind;

    std::string phrase(std::string_view key) const { return phrases_.say(key, language_); }

    std::vector<const Slot*> slotsOf(const Form& form) const {
        std::vector<const Slot*> slots;
        if (inUse_.contains(&form.slot))
            slots.push_back(&form.slot);
        for (const Form& child : form.children) {
            const auto inner = slotsOf(child);
            slots.insert(slots.end(), inner.begin(), inner.end());
        }
        return slots;
    }

    void write(const Form& form) {
        if (slotsOf(form).empty())
            return;
        switch (form.shape) {
        case Form::Shape::Slot:
            return writeSlot(form.slot);
        case Form::Shape::Choice:
            return writeChoice(form);
        case Form::Shape::Quote:
            return writeSetOff(form, phrase("reference.quote"));
        case Form::Shape::Optional:
        case Form::Shape::Recommended:
            return writeOptional(form);
        default:
            return writeChildren(form);
        }
    }

    void writeChildren(const Form& form) {
        for (const Form& child : form.children)
            write(child);
    }

    void writeOptional(const Form& form) {
        ++opening_;
        writeChildren(form);
        ++lines_.back().pieces.back().closesOptional;
    }

    void writeSetOff(const Form& form, std::string heading) {
        heading_ = heading_.empty() ? std::move(heading) : heading_ + ": " + heading;
        breakDue_ = true;
        ++setOff_;
        writeChildren(form);
        --setOff_;
        breakDue_ = true;
    }

    void writeChoice(const Form& choice) {
        std::vector<const Form*> branches;
        for (const Form& branch : choice.children) {
            if (!slotsOf(branch).empty() || branch.conditions.empty())
                branches.push_back(&branch);
        }
        if (std::erase_if(branches, [](const Form* branch) { return branch->children.empty(); }) > 0) {
            ++opening_;
            writeBranches(branches);
            ++lines_.back().pieces.back().closesOptional;
        } else if (allCases_ && addsOnlyAfterDsc(choice)) {
            const bool before = std::exchange(afterDsc_, true);
            writeChildren(choice.children[0]);
            afterDsc_ = before;
        } else {
            writeBranches(branches);
        }
    }

    bool addsOnlyAfterDsc(const Form& choice) const {
        const std::vector<Form>& branches = choice.children;
        return branches.size() == 2 && branches[0].conditions == std::vector{Condition::Dsc} &&
               branches[1].conditions == std::vector{Condition::NoDsc} && !slotsOf(branches[0]).empty() &&
               mayAllBeLeftOut(branches[1]);
    }

    void writeBranches(std::vector<const Form*> branches) {
        std::erase_if(branches, [&](const Form* branch) { return slotsOf(*branch).empty(); });
        if (branches.size() == 1)
            return writeChildren(*branches.front());
        const bool severalLines = std::any_of(branches.begin(), branches.end(), [&](const Form* branch) {
            const auto slots = slotsOf(*branch);
            return std::any_of(slots.begin() + 1, slots.end(), [](const Slot* s) { return s->startsLine; });
        });
        for (const Form* branch : branches) {
            const bool first = branch == branches.front();
            const std::string joint = phrase(first ? "reference.either" : "when.or");
            const std::string heading = headingOf(*branch, joint, branches.front()->conditions.empty());
            if (severalLines) {
                writeSetOff(*branch, heading);
                continue;
            }
            const bool opensLine = first && (lines_.empty() || breakDue_ || slotsOf(*branch)[0]->startsLine);
            if (opensLine)
                startLine();
            if (!opensLine || namesDsc(*branch))
                add({Kind::Joint, namesDsc(*branch) ? heading + ":" : joint});
            staysOnLine_ = true;
            writeChildren(*branch);
        }
        // What follows would otherwise seem to belong to the last alternative.
        breakDue_ = true;
    }

    static bool namesDsc(const Form& branch) {
        return hasCondition(branch, Condition::Dsc) || hasCondition(branch, Condition::NoDsc);
    }

    std::string headingOf(const Form& branch, const std::string& joint, bool withJoint) const {
        std::vector<std::string> cases;
        if (withJoint)
            cases.push_back(joint);
        for (const Condition condition : branch.conditions) {
            if (const std::string key = fmt::format("when.{}", nameOf(condition)); phrases_.has(key))
                cases.push_back(phrase(key));
        }
        return cases.empty() ? joint : join(cases, ", ");
    }

    std::string ownParticular(Blank blank) const {
        switch (blank) {
        case Blank::Name:
            return filledIn_.name;
        case Blank::Type:
            return filledIn_.type;
        case Blank::CallSign:
            return filledIn_.callSign ? filledIn_.callSign->text() : "";
        case Blank::Mmsi:
            return filledIn_.mmsi ? "MMSI " + filledIn_.mmsi->digits() : "";
        default:
            return {};
        }
    }

    void writeSlot(const Slot& slot) {
        if (!std::exchange(staysOnLine_, false) && (slot.startsLine || breakDue_ || lines_.empty()))
            startLine();
        lineOfSlot_[&slot] = lines_.size() - 1;
        if (!slot.leadIn.empty())
            add({Kind::LeadIn, slot.leadIn});
        FormPiece piece{Kind::Filled, ownParticular(slot.blank), slot.leastTimes, slot.mostTimes};
        if (piece.text.empty()) {
            piece.kind = slot.term ? Kind::Words : Kind::Blank;
            piece.text = slot.term ? slot.term->text : nameOfBlank(slot);
        }
        piece.onlyAfterDsc = afterDsc_;
        add(std::move(piece));
    }

    std::string nameOfBlank(const Slot& slot) const {
        std::vector<std::string> channels;
        channels.reserve(slot.channels.size());
        for (const Channel& channel : slot.channels)
            channels.push_back(channel.text());
        const std::string name = phrase(fmt::format("blank.{}", nameOf(slot.blank)));
        return channels.empty() ? name : name + ": " + join(channels, " " + phrase("when.or") + " ");
    }

    void startLine() {
        if (lines_.empty() || !lines_.back().pieces.empty())
            lines_.push_back({std::exchange(heading_, {}), setOff_ > 0});
        breakDue_ = false;
    }

    void add(FormPiece piece) {
        piece.opensOptional = std::exchange(opening_, 0);
        lines_.back().pieces.push_back(std::move(piece));
    }

    const Phrasebook& phrases_;
    Language language_;
    SlotSet inUse_;
    Identity filledIn_;
    bool allCases_;
    std::vector<FormLine> lines_;
    std::map<const Slot*, std::size_t> lineOfSlot_;
    std::string heading_;
    int setOff_ = 0;
    int opening_ = 0;
    bool breakDue_ = false;
    bool staysOnLine_ = false;
    bool afterDsc_ = false;
};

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

/// From 0 to 1: the share of their pieces that two lines have in common.
double likenessOfLines(const FormLine& left, const FormLine& right) {
    const auto shared = std::count_if(left.pieces.begin(), left.pieces.end(), [&](const FormPiece& piece) {
        return std::any_of(right.pieces.begin(), right.pieces.end(),
                           [&](const FormPiece& other) { return other.text == piece.text; });
    });
    return static_cast<double>(shared) / std::max(left.pieces.size(), right.pieces.size());
}

} // namespace

std::string FormPiece::repeats() const {
    if (mostTimes == 1)
        return {};
    return leastTimes == mostTimes ? fmt::format("×{}", mostTimes)
                                   : fmt::format("×{}–{}", leastTimes, mostTimes);
}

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
    FormLineWriter writer(books_->phrases(), language_, std::move(inUse), std::nullopt);
    std::vector<FormLine> lines = writer.linesFor(procedure.form);

    const ModelAnswer answer(*books_, *book_, facts, manner);
    for (std::size_t first = 0, end = 0; first < example.places.size(); first = end) {
        const std::size_t line = writer.lineOf(example.places[first].slot);
        while (end < example.places.size() && writer.lineOf(example.places[end].slot) == line)
            ++end;
        lines[line].example = onOneLine(answer.of(example, first, end));
    }
    return lines;
}

std::vector<FormLine> ReferenceCard::linesToPrint(const Procedure& procedure) const {
    SlotSet inUse;
    for (const bool toAll : {true, false}) {
        for (const bool afterDsc : {true, false})
            addSlotsInUse(procedure.form, exampleFacts(procedure, {toAll, afterDsc}), inUse);
    }
    return FormLineWriter(books_->phrases(), language_, std::move(inUse), ownShip_).linesFor(procedure.form);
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

std::vector<LinePair> sideBySide(const std::vector<FormLine>& left, const std::vector<FormLine>& right) {
    // Even unlike lines gain a little, so that one which replaces another stands beside it.
    const auto gain = [&](std::size_t l, std::size_t r) { return 0.01 + likenessOfLines(left[l], right[r]); };
    std::vector best(left.size() + 1, std::vector<double>(right.size() + 1));
    for (std::size_t l = left.size(); l-- > 0;) {
        for (std::size_t r = right.size(); r-- > 0;)
            best[l][r] = std::max({best[l + 1][r + 1] + gain(l, r), best[l + 1][r], best[l][r + 1]});
    }
    std::vector<LinePair> pairs;
    for (std::size_t l = 0, r = 0; l < left.size() || r < right.size();) {
        const bool bothGoOn = l < left.size() && r < right.size();
        if (bothGoOn && best[l + 1][r + 1] + gain(l, r) >= std::max(best[l + 1][r], best[l][r + 1]))
            pairs.push_back({&left[l++], &right[r++]});
        else if (bothGoOn ? best[l + 1][r] >= best[l][r + 1] : l < left.size())
            pairs.push_back({&left[l++], nullptr});
        else
            pairs.push_back({nullptr, &right[r++]});
    }
    return pairs;
}

} // namespace kanal16
