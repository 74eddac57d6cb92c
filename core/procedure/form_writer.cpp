#include "core/procedure/form_writer.h"

#include "core/content/text.h"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

namespace kanal16 {
namespace {

bool mayAllBeLeftOut(const Form& form) {
    return form.shape == Form::Shape::Optional ||
           (form.shape != Form::Shape::Slot &&
            std::all_of(form.children.begin(), form.children.end(), mayAllBeLeftOut));
}

class FormLineWriter {
public:
    FormLineWriter(const Phrasebook& phrases, Language language, SlotSet inUse,
                   const std::optional<Identity>& printedFor)
        : phrases_(phrases), language_(language), inUse_(std::move(inUse)),
          filledIn_(printedFor.value_or(Identity{})), allCases_(printedFor.has_value()) {}

    WrittenForm linesFor(const Form& form) {
        write(form);
        return {std::move(lines_), std::move(lineOfSlot_)};
    }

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
        return branch.hasCondition(Condition::Dsc) || branch.hasCondition(Condition::NoDsc);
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

} // namespace

WrittenForm writeForm(const Form& form, SlotSet inUse, const Phrasebook& phrases, Language language,
                      const std::optional<Identity>& printedFor) {
    return FormLineWriter(phrases, language, std::move(inUse), printedFor).linesFor(form);
}

} // namespace kanal16
