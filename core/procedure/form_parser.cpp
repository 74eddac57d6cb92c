#include "core/procedure/form_parser.h"

#include <algorithm>
#include <utility>

namespace kanal16 {
namespace {

using Shape = Form::Shape;

constexpr int deepestNesting = 16;
constexpr int mostPieces = 2000;
constexpr double mostVariants = 256;

std::vector<std::string> piecesOf(std::string_view text) {
    std::vector<std::string> pieces;
    for (text = trimmed(text); !text.empty();) {
        std::size_t length = 1;
        if (text.starts_with("<<") || text.starts_with(">>") || text.starts_with("[+"))
            length = 2;
        else if (text[0] == '<')
            length = std::min(text.find('>'), text.size() - 1) + 1;
        else if (std::string_view("()[]{}|/:\n \t\r>").find(text[0]) == std::string_view::npos)
            length = std::min(text.find_first_of("()[]{}|/:<>\n \t\r"), text.size());
        if (text[0] != ' ' && text[0] != '\t' && text[0] != '\r')
            pieces.emplace_back(text[0] == '\n' ? "/" : text.substr(0, length));
        text.remove_prefix(length);
    }
    return pieces;
}

bool isTimes(const std::string& piece) {
    return piece.size() >= 2 && (piece[0] == 'x' || piece[0] == 'X') && isDigit(piece[1]);
}

bool isWord(const std::string& piece) {
    return std::string_view("()[]{}|/:<>").find(piece[0]) == std::string_view::npos && !isTimes(piece);
}

bool isFixedWord(const std::string& piece) {
    return isWord(piece) && upperCase(piece) == piece;
}

template <typename Action>
void forEachSlot(Form& form, const Action& action) {
    if (form.shape == Shape::Slot)
        action(form.slot);
    for (Form& child : form.children)
        forEachSlot(child, action);
}

double variantCount(const Form& form) {
    double count = form.shape == Shape::Choice ? 0 : 1;
    for (const Form& child : form.children)
        count = form.shape == Shape::Choice ? count + variantCount(child) : count * variantCount(child);
    const bool single = form.children.size() == 1 && form.children[0].shape == Shape::Slot;
    return count + ((form.shape == Shape::Optional || form.shape == Shape::Recommended) && !single ? 1 : 0);
}

/// What carries over from a form into the parts that it names, and back.
struct Pending {
    std::string leadIn;
    bool newLine = false;
    int pieces = 0;
};

class FormParser {
public:
    FormParser(const Field& field, const FormSources& sources, Pending& pending, int depth)
        : field_(field), sources_(sources), pending_(pending), depth_(depth),
          pieces_(piecesOf(field.text())) {}

    Form parse() {
        Form form = sequence(Shape::Sequence);
        if (at_ < pieces_.size())
            field_.fail("\"" + pieces_[at_] + "\" has no opening bracket");
        return form;
    }

private:
    bool nextIs(std::string_view piece) const { return at_ < pieces_.size() && pieces_[at_] == piece; }
    bool atClose() const {
        return at_ == pieces_.size() || nextIs(")") || nextIs("]") || nextIs("}") || nextIs(">>") ||
               nextIs("|");
    }

    void expect(const std::string& piece) {
        if (!nextIs(piece))
            field_.fail("a closing \"" + piece + "\" is missing");
        ++at_;
    }

    Form sequence(Shape shape) {
        if (++depth_ > deepestNesting)
            field_.fail("brackets and parts are nested too deeply; does a part name itself?");
        Form form{shape};
        while (!atClose()) {
            if (++pending_.pieces > mostPieces)
                field_.fail("with its parts filled in, this form is too long");
            addNext(form.children);
        }
        --depth_;
        return form;
    }

    Form enclosed(Shape shape, const std::string& close) {
        Form form = sequence(shape);
        expect(close);
        return form;
    }

    void addNext(std::vector<Form>& forms) {
        const std::string piece = pieces_[at_++];
        if (piece == "/")
            pending_.newLine = true;
        else if (piece == "[" || piece == "[+")
            forms.push_back(optional(piece == "[" ? Shape::Optional : Shape::Recommended));
        else if (piece == "{")
            forms.push_back(enclosed(Shape::Unit, "}"));
        else if (piece == "<<")
            forms.push_back(enclosed(Shape::Quote, ">>"));
        else if (piece == "(")
            forms.push_back(choice());
        else if (piece[0] == '<')
            forms.push_back(named(piece));
        else if (isTimes(piece))
            setTimes(forms, piece);
        else if (isFixedWord(piece))
            addFixedWords(forms);
        else if (isWord(piece))
            pending_.leadIn += (pending_.leadIn.empty() ? "" : " ") + piece;
        else
            field_.fail("\"" + piece + "\" is out of place");
    }

    /// What follows an optional part starts the line when that part is left out.
    Form optional(Shape shape) {
        const bool newLine = pending_.newLine;
        Form form = enclosed(shape, "]");
        const bool onlyType = form.children.size() == 1 && form.children[0].slot.isType();
        pending_.newLine = pending_.newLine || (newLine && !onlyType && shape == Shape::Optional);
        return form;
    }

    Form choice() {
        Form form{Shape::Choice};
        const Pending before = pending_;
        do {
            at_ += form.children.empty() ? 0 : 1;
            pending_ = {before.leadIn, before.newLine, pending_.pieces};
            std::vector<Condition> conditions = takeConditions();
            form.children.push_back(sequence(Shape::Sequence));
            form.children.back().conditions = std::move(conditions);
        } while (nextIs("|"));
        expect(")");
        return form;
    }

    std::vector<Condition> takeConditions() {
        std::size_t colon = at_;
        while (colon < pieces_.size() && isWord(pieces_[colon]))
            ++colon;
        std::vector<Condition> conditions;
        if (colon == pieces_.size() || pieces_[colon] != ":")
            return conditions;
        for (; at_ < colon; ++at_)
            conditions.push_back(field_.named<Condition>(pieces_[at_]));
        ++at_;
        return conditions;
    }

    Form slot(Blank blank, const Term* term) {
        Form form{Shape::Slot, {blank, term}};
        form.slot.leadIn = std::exchange(pending_.leadIn, {});
        form.slot.startsLine = std::exchange(pending_.newLine, false);
        return form;
    }

    Form named(const std::string& piece) {
        const auto words = split(std::string_view(piece).substr(1, piece.size() - 2), ' ');
        if (!piece.ends_with('>') || words.empty())
            field_.fail("\"" + piece + "\" is not a name in angle brackets");
        if (const auto blank = fromName<Blank>(words[0])) {
            Form form = slot(*blank, nullptr);
            for (std::size_t i = 1; i < words.size(); ++i) {
                const auto number = parseInteger(words[i]);
                if (!number || form.slot.element() != Element::Channel)
                    field_.fail("in " + piece + ", only a channel can be followed by numbers");
                form.slot.channels.emplace_back(*number);
            }
            return form;
        }
        const Field* part = sources_.part(lowerCase(words[0]));
        if (!part)
            field_.fail(piece + " is neither a part of this book nor one of: " + allNames<Blank>());
        return FormParser(*part, sources_, pending_, depth_).parse();
    }

    void setTimes(std::vector<Form>& forms, const std::string& piece) {
        const auto range = split(std::string_view(piece).substr(1), '-');
        const int least = parseInteger(range.front()).value_or(0);
        const int most = parseInteger(range.back()).value_or(0);
        if (forms.empty() || least < 1 || most < least || most > 6)
            field_.fail("\"" + piece + "\" should follow what is repeated, as in x3 or x1-3, up to x6");
        forEachSlot(forms.back(), [&](Slot& slot) {
            slot.leastTimes = least;
            slot.mostTimes = most;
        });
    }

    /// Declared terms are cut out of a run of capitals, longest first. What is left becomes a phrase.
    void addFixedWords(std::vector<Form>& forms) {
        const auto first = pieces_.begin() + static_cast<std::ptrdiff_t>(at_ - 1);
        const auto last =
            std::find_if_not(first, first + std::min<std::ptrdiff_t>(12, pieces_.end() - first), isFixedWord);
        const auto declaredAt = [&](auto from) {
            auto end = last;
            while (end > from && !sources_.declaredTerm(join({from, end}, " ")))
                --end;
            return end;
        };
        auto end = declaredAt(first);
        const bool declared = end > first;
        if (!declared) {
            for (++end; end < last && declaredAt(end) == end;)
                ++end;
        }
        const std::string words = join({first, end}, " ");
        if (tokenise(words).empty())
            field_.fail("\"" + words + "\" is out of place");
        forms.push_back(
            slot(Blank::Words, declared ? sources_.declaredTerm(words) : sources_.newTerm(words)));
        at_ = end - pieces_.begin();
    }

    const Field& field_;
    const FormSources& sources_;
    Pending& pending_;
    int depth_;
    std::vector<std::string> pieces_;
    std::size_t at_ = 0;
};

} // namespace

Form parseForm(const Field& field, const FormSources& sources) {
    Pending pending;
    Form form = FormParser(field, sources, pending, 0).parse();
    if (variantCount(form) > mostVariants)
        field.fail("this form has more than 256 ways through it; use fewer choices");
    int slots = 0;
    forEachSlot(form, [&](const Slot&) { ++slots; });
    if (slots == 0)
        field.fail("this form asks for nothing; write fixed words in capitals");
    return form;
}

} // namespace kanal16
