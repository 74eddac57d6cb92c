#include "core/procedure/ideas.h"
#include "core/procedure/review.h"

#include <algorithm>
#include <set>
#include <utility>

namespace kanal16 {
namespace {

class MessageCheck {
public:
    explicit MessageCheck(Review& review)
        : review_(review), layout_(review.layout), attempt_(review.attempt), facts_(attempt_.facts) {}

    void run() {
        for (std::size_t place = 0; place < layout_.placeCount(); ++place) {
            if (layout_.slot(place).isText())
                checkText(place);
        }
        checkNatureList();
        checkPersons();
    }

private:
    /// The items that no place has taken and that could fill a slot of this kind.
    std::vector<std::size_t> loose(Blank blank, Fit fit) const {
        std::vector<std::size_t> found;
        for (std::size_t item = 0; item < attempt_.items().size(); ++item) {
            if (!layout_.isPlaced(item) && attempt_.fit(blank, item) == fit)
                found.push_back(item);
        }
        return found;
    }

    /// Returns whether it was said rightly.
    bool checkPart(Blank blank, Severity whenMissing, std::size_t place) {
        const Slot slot{blank};
        const auto right = loose(blank, Fit::Right);
        for (const std::size_t item : right)
            review_.mark(review_.span(item), slot.element());
        if (!right.empty()) {
            checkComesInTurn(slot.element(), review_.span(right.back()), place);
            return true;
        }
        if (const auto wrong = loose(blank, Fit::Wrong); !wrong.empty())
            review_.addWrong(slot, wrong.front());
        else if (!layout_.place(place).optional)
            review_.addMissing(slot.element(), whenMissing, place, review_.model.valueOf(slot));
        return false;
    }

    void checkComesInTurn(Element element, Span lastSaid, std::size_t place) {
        const auto before = layout_.itemBefore(place);
        if (before && lastSaid.begin < review_.span(*before).begin && !std::exchange(outOfTurn_, true))
            review_.addOrder(element, lastSaid, before);
    }

    void checkText(std::size_t place) {
        const Slot& slot = layout_.slot(place);
        const bool optional = layout_.place(place).optional;
        const bool reportsTrouble = slot.blank != Blank::Text || facts_.content.empty();
        const bool wantsNature = reportsTrouble && facts_.nature && facts_.nature != Nature::Undesignated;
        if (slot.blank == Blank::LocatedReport && facts_.position)
            checkPart(Blank::Position, Severity::Critical, place);
        const std::vector<std::string> unsaid = checkIdeas(place);
        bool anySaid = unsaid.size() < facts_.content.size();
        if (wantsNature)
            anySaid = checkPart(Blank::Nature, Severity::Critical, place) || anySaid;
        const bool silent = !hasOwnWords();
        if (reportsTrouble && facts_.assistance && (wantsNature || !silent))
            anySaid = checkPart(Blank::Help, Severity::Major, place) || anySaid;
        checkChannel();

        const bool nothing = !anySaid && (!facts_.content.empty() || silent);
        // A missing nature has been reported, and stands for the whole message.
        if (optional || (nothing && wantsNature))
            return;
        if (nothing && (silent || !facts_.text.empty())) {
            const Slot withoutPosition{slot.blank == Blank::Text ? Blank::Text : Blank::Report};
            review_.addMissing(Element::Content, Severity::Critical, place,
                               review_.model.valueOf(withoutPosition));
        } else if (!unsaid.empty()) {
            review_.add(Element::Content, Fault::Missing, nothing ? Severity::Critical : Severity::Major,
                        review_.gapAt(place), "found.missing-ideas", join(unsaid, "; "));
        }
    }

    /// A position alone is a whole answer to "say again your position", but no report.
    bool hasOwnWords() const {
        if (layout_.placeOf(Blank::Text))
            return layout_.hasFreeWords() || fillersOnly();
        for (std::size_t item = layout_.messageBegin(); item < layout_.messageEnd(); ++item) {
            if (!layout_.isPlaced(item) &&
                attempt_.items()[item].is<said::Word, said::Name, said::Nature, said::Help>())
                return true;
        }
        return false;
    }

    /// "Roger" and "thank you" leave no item behind.
    bool fillersOnly() const {
        const TokenRange range = messageTokens();
        return range.end > range.first && layout_.messageBegin() == layout_.messageEnd();
    }

    TokenRange messageTokens() const {
        const Items& items = attempt_.items();
        const std::size_t begin = layout_.messageBegin();
        std::size_t first = begin == 0 ? 0 : items[begin - 1].end;
        first = begin >= 2 ? std::max(first, items[begin - 2].end) : first;
        return {first, layout_.messageEnd() < items.size() ? items[layout_.messageEnd()].first
                                                           : attempt_.reading.words.size()};
    }

    /// Returns the ideas that were not said, each by its wordings.
    std::vector<std::string> checkIdeas(std::size_t place) {
        std::vector<std::string> unsaid;
        std::optional<Span> last;
        for (const Idea& idea : facts_.content) {
            const auto found = findIdea(idea, attempt_.reading.words, messageTokens());
            if (found.empty())
                unsaid.push_back(join(idea, " / "));
            for (const TokenRange& range : found) {
                const Span span = attempt_.reading.words.span(range.first, range.end);
                review_.mark(span, Element::Content);
                last = !last || span.begin > last->begin ? span : *last;
            }
        }
        if (last)
            checkComesInTurn(Element::Content, *last, place);
        return unsaid;
    }

    /// "Standing by on 16" contradicts no working channel.
    void checkChannel() {
        if (!facts_.channel || layout_.placeOf(Blank::Channel) || !loose(Blank::Channel, Fit::Right).empty())
            return;
        for (const std::size_t item : loose(Blank::Channel, Fit::Wrong)) {
            const auto* channel = attempt_.items()[item].as<said::Channel>();
            if (channel && channel->value != channel16)
                review_.addWrong(Slot{Blank::Channel}, item);
        }
    }

    void checkNatureList() {
        std::set<Nature> natures;
        Span words;
        for (std::size_t item = 0; item < attempt_.items().size(); ++item) {
            if (const auto* nature = attempt_.items()[item].as<said::Nature>()) {
                words = {natures.empty() ? review_.span(item).begin : words.begin, review_.span(item).end};
                natures.insert(nature->value);
            }
        }
        const bool asked = layout_.placeOf(Blank::Nature) || (facts_.nature && !layout_.placeOf(Blank::Text));
        if (asked && !review_.has(Element::Nature, Fault::Wrong) && hasThreeUnrelated(natures))
            review_.add(Element::Nature, Fault::Wrong, Severity::Critical, words,
                        facts_.nature ? "found.nature-list" : "found.wrong-any",
                        review_.model.valueOf(Slot{Blank::Nature}));
    }

    bool hasThreeUnrelated(const std::set<Nature>& natures) const {
        const Lexicon& lexicon = attempt_.books.lexicon();
        for (const Nature a : natures) {
            for (const Nature b : natures) {
                const auto standsApart = [&](Nature c) {
                    return !lexicon.related(a, c) && !lexicon.related(b, c);
                };
                if (!lexicon.related(a, b) && std::any_of(natures.begin(), natures.end(), standsApart))
                    return true;
            }
        }
        return false;
    }

    void checkPersons() {
        std::optional<std::size_t> agreeing;
        std::optional<std::size_t> differing;
        std::optional<std::size_t> contradicting;
        int sum = 0;
        for (std::size_t item = 0; item < attempt_.items().size(); ++item) {
            const auto* persons = attempt_.items()[item].as<said::Persons>();
            if (!persons)
                continue;
            sum += persons->count;
            if (facts_.persons.value_or(persons->count) == persons->count)
                agreeing = item;
            else if (persons->firm)
                (persons->everyone ? contradicting : differing) = item;
        }
        // "Two adults on board, and three children."
        if (!agreeing && !contradicting && sum == facts_.persons)
            agreeing = differing;
        const auto place = layout_.placeOf(Blank::Persons);
        const bool required = place && !layout_.place(*place).optional;
        if (contradicting || (differing && !agreeing))
            review_.addWrong(Slot{Blank::Persons}, contradicting ? *contradicting : *differing);
        else if (agreeing)
            checkPersonsInTurn(*agreeing, required);
        else if (required)
            review_.addMissing(Element::Persons, Severity::Major, *place,
                               review_.model.valueOf(Slot{Blank::Persons}));
    }

    void checkPersonsInTurn(std::size_t item, bool required) {
        review_.mark(review_.span(item), Element::Persons);
        const auto position = layout_.placeOf(Blank::Position);
        const auto positionItem =
            position && !layout_.isMoved(*position) ? layout_.itemAt(*position) : std::nullopt;
        if (required && positionItem && item < *positionItem)
            review_.addOrder(Element::Persons, review_.span(item), positionItem);
        else if (item >= layout_.messageEnd() && layout_.placeOf(Blank::Persons))
            review_.addOrder(Element::Persons, review_.span(item),
                             layout_.itemBefore(layout_.placeCount() - 1));
    }

    Review& review_;
    const Layout& layout_;
    const Attempt& attempt_;
    const Facts& facts_;
    bool outOfTurn_ = false;
};

} // namespace

void checkMessage(Review& review) {
    MessageCheck(review).run();
}

} // namespace kanal16
