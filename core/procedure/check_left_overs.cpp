#include "core/language/corrections.h"
#include "core/language/position_check.h"
#include "core/language/slips.h"
#include "core/procedure/review.h"

#include <algorithm>

namespace kanal16 {
namespace {

class LeftOverCheck {
public:
    explicit LeftOverCheck(Review& review)
        : review_(review), layout_(review.layout), attempt_(review.attempt), items_(attempt_.items()) {}

    void run() {
        const std::size_t closings = firstClosing();
        const std::size_t signature = checkSignature(closings);
        checkClosings(closings);
        for (std::size_t item = 0; item < items_.size(); ++item) {
            const bool handled =
                item >= signature && (item < closings || attempt_.isTerm(item, Element::Closing));
            if (!layout_.isPlaced(item) && !handled && !review_.hasCalledWrong(review_.span(item)))
                check(item);
        }
        reportStrayWords();
    }

private:
    /// One slip is not reported again as its own left-over.
    void extra(Element element, Span span) {
        if (!review_.has(element, Fault::Count) && !review_.has(element, Fault::Wrong))
            review_.add(element, Fault::Extra, Severity::Minor, span, "found.extra", {});
    }

    /// Where the closing words begin; the end when there are none.
    std::size_t firstClosing() const {
        std::size_t first = layout_.messageEnd();
        while (first > 0 && attempt_.isTerm(first - 1, Element::Closing) && !layout_.isPlaced(first - 1)) {
            // "The engine is out, over" closes once.
            const Words& words = attempt_.reading.words;
            const Item& word = items_[first - 1];
            // So do "watch out" and "get someone out here".
            const bool inPhrase = words.follows(word.first, Cue::Filler) ||
                                  words.covers(word.first, Cue::Afloat) ||
                                  (first < items_.size() && word.end < items_[first].first &&
                                   words.gap(word.end) != Gap::Pause);
            const bool ordinary = first < items_.size() && inPhrase && !words.find(word.end, Cue::And) &&
                                  attempt_.insideSentence(first - 1);
            if (ordinary)
                break;
            --first;
        }
        return first;
    }

    void checkClosings(std::size_t first) {
        std::size_t end = first;
        int count = 0;
        for (; attempt_.isTerm(end, Element::Closing); ++end)
            count += items_[end].count;
        if (count > 1 && !review_.has(Element::Closing, Fault::Wrong))
            review_.add(Element::Closing, Fault::Extra, Severity::Minor,
                        {review_.span(first).begin, review_.span(end - 1).end}, "found.extra-closing", {});
        else if (count == 1)
            review_.mark(review_.span(first), Element::Closing);
    }

    /// The own identity once more, just before the closing word. Returns where it begins.
    std::size_t checkSignature(std::size_t end) {
        const auto isOwn = [&](std::size_t item) {
            if (attempt_.facts.own)
                return attempt_.isOwn(item);
            const auto sameAs = [&](Blank blank) {
                return layout_.itemFor(blank) && sameValue(*layout_.itemFor(blank), items_[item]);
            };
            return sameAs(Blank::Name) || sameAs(Blank::CallSign) || sameAs(Blank::Mmsi);
        };
        std::size_t first = end;
        while (first > layout_.messageBegin() && !layout_.isPlaced(first - 1) && isOwn(first - 1))
            --first;
        if (first == end || first == layout_.messageBegin() || followsIdentity(first))
            return end;
        first -= attempt_.isTerm(first - 1, Element::ThisIs) && !layout_.isPlaced(first - 1) ? 1 : 0;
        review_.add(Element::Name, Fault::Extra, Severity::Minor,
                    {review_.span(first).begin, review_.span(end - 1).end}, "found.extra", {});
        return first;
    }

    bool followsIdentity(std::size_t item) const {
        return item > 0 && layout_.isPlaced(item - 1) &&
               items_[item - 1].is<said::Name, said::CallSign, said::Mmsi>();
    }

    void check(std::size_t item) {
        if (const Term* term = attempt_.termOf(item))
            checkTerm(*term, item);
        else if (items_[item].is<said::Name>())
            checkName(item);
        else if (items_[item].is<said::CallSign, said::Mmsi>())
            checkNumberedIdentity(item);
        else if (items_[item].is<said::Position>())
            checkPosition(item);
        else if (items_[item].is<said::Time, said::Date, said::Channel>())
            checkMoment(item);
        else if (items_[item].is<said::Word, said::Number>() && !layout_.inMessage(item) &&
                 !items_[item].explained)
            strayWords_.push_back(item);
    }

    void checkTerm(const Term& term, std::size_t item) {
        if (!isOrdinarySpeech(term, item))
            extra(term.element, review_.span(item));
    }

    /// Most fixed words may turn up in a message: "all ships keep clear", "we heard your MAYDAY".
    bool isOrdinarySpeech(const Term& term, std::size_t item) const {
        const bool inPassing = layout_.inMessage(item) && items_[item].count == 1;
        const bool beforePlaced = layout_.isPlaced(item + 1);
        switch (term.element) {
        case Element::Signal:
            return inPassing && attempt_.insideSentence(item);
        case Element::ThisIs:
            return inPassing && !(beforePlaced && items_[item + 1].is<said::Name, said::Mmsi>());
        case Element::Phrase:
            return term.reserved ? items_[item].as<said::Term>()->loose
                                 : layout_.inMessage(item) || !term.vital;
        case Element::Closing:
            return inPassing &&
                   (attempt_.insideSentence(item) || !(beforePlaced && attempt_.termOf(item + 1)));
        default:
            return inPassing;
        }
    }

    void checkName(std::size_t item) {
        const Item& name = items_[item];
        for (std::size_t place = 0; place < layout_.placeCount(); ++place) {
            const auto placed = layout_.itemAt(place);
            if (!placed || !layout_.slot(place).isName() || (*placed + 1 != item && *placed != item + 1) ||
                sameValue(items_[*placed], name))
                continue;
            // "Petrel, Petrel, Albatross" names another ship once, and is no miscount.
            if (items_[*placed].count + name.count == layout_.slot(place).leastTimes) {
                review_.retract(layout_.slot(place).element(), Fault::Count);
                return review_.addWrong(layout_.slot(place), item);
            }
        }
        if (layout_.inMessage(item))
            return;
        const Identity* station = attempt_.stationOf(item);
        if (station || name.count > 1)
            extra(attempt_.isOwn(item)  ? Element::Name
                  : namesCasualty(item) ? Element::Casualty
                                        : Element::Addressee,
                  review_.span(item));
        else
            strayWords_.push_back(item);
    }

    void checkNumberedIdentity(std::size_t item) {
        const bool isMmsi = items_[item].is<said::Mmsi>();
        const bool known = attempt_.stationOf(item) != nullptr;
        const Slot own{isMmsi ? Blank::Mmsi : Blank::CallSign};
        if (const Slot* restated = known ? nullptr : slotRestatedBy(item))
            return review_.addWrong(*restated, item);
        if (!known && (garblesOwnIdentity(items_[item]) || claimsToBeOwn(items_[item])))
            return review_.addWrong(own, item);
        const bool adjoins = followsIdentity(item) && (isMmsi || known);
        const bool mmsiWithoutDsc = isMmsi && !attempt_.book.usesDsc;
        if (!layout_.inMessage(item) || adjoins || (mmsiWithoutDsc && known))
            extra(namesCasualty(item) && !mmsiWithoutDsc ? Element::Casualty : own.element(),
                  review_.span(item));
    }

    /// The slot of the neighbour that this call sign or MMSI was meant to repeat, or null.
    const Slot* slotRestatedBy(std::size_t item) const {
        for (std::size_t place = 0; place < layout_.placeCount() && items_[item].restated; ++place) {
            const auto placed = layout_.itemAt(place);
            const bool near = placed && *placed + 2 >= item && *placed <= item + 1;
            if (near && items_[*placed].value.index() == items_[item].value.index())
                return &layout_.slot(place);
        }
        return nullptr;
    }

    /// "… my call sign is DA1111"
    bool claimsToBeOwn(const Item& item) const {
        const Words& words = attempt_.reading.words;
        return attempt_.facts.own &&
               (words.follows(item.first, Cue::OwnLabel) || words.covers(item.first, Cue::OwnLabel));
    }

    bool garblesOwnIdentity(const Item& item) const {
        const std::optional<Identity>& own = attempt_.facts.own;
        if (const auto* mmsi = item.as<said::Mmsi>())
            return own && own->mmsi && withinSlips(mmsi->digits, own->mmsi->digits(), 2);
        return own && own->callSign && withinSlips(item.as<said::CallSign>()->text, own->callSign->text(), 1);
    }

    bool namesCasualty(std::size_t item) const {
        return attempt_.facts.casualty && attempt_.stationOf(item) == &*attempt_.facts.casualty;
    }

    void checkPosition(std::size_t item) {
        const auto& position = *items_[item].as<said::Position>();
        const Facts& facts = attempt_.facts;
        if (!facts.position || review_.has(Element::Position, Fault::Wrong))
            return;
        const Agreement agreement =
            compare(position, *facts.position, facts.landmarks, attempt_.book.scale.positionMinutes);
        if (agreement == Agreement::Agrees)
            review_.mark(review_.span(item), Element::Position);
        // Half a position, one we are heading for, or a rough bearing of something else contradicts nothing.
        const Words& words = attempt_.reading.words;
        const std::size_t first = items_[item].first;
        const bool destination = position.destination || words.follows(first, Cue::Towards) ||
                                 words.follows(first, Cue::And) ||
                                 (first > 0 && words.follows(first - 1, Cue::Towards));
        const bool claimsOwn = position.isComplete() && position.value.index() == facts.position->index() &&
                               !destination && !layout_.procedure.aboutAnotherShip;
        if (agreement == Agreement::Differs && (claimsOwn || items_[item].restated))
            review_.addWrong(Slot{Blank::Position}, item);
    }

    /// Most times and channels in a message are about something else: when the engine failed, where to call
    /// back.
    void checkMoment(std::size_t item) {
        const Slot slot{items_[item].is<said::Time>()   ? Blank::Time
                        : items_[item].is<said::Date>() ? Blank::Date
                                                        : Blank::Channel};
        const bool datesTime =
            slot.blank == Blank::Date && layout_.isPlaced(item + 1) && items_[item + 1].is<said::Time>();
        const bool timesPosition = slot.blank == Blank::Time && item > 0 &&
                                   items_[item - 1].is<said::Position>() &&
                                   layout_.placeOf(Blank::LocatedReport);
        if ((items_[item].restated || datesTime || timesPosition) && attempt_.fit(slot, item) == Fit::Wrong)
            review_.addWrong(slot, item);
        else if (!layout_.inMessage(item) && !datesTime)
            strayWords_.push_back(item);
    }

    /// A word or two in the call is a matter of style. More is another call than the form's.
    void reportStrayWords() {
        constexpr std::size_t tolerated = 3;
        if (strayWords_.empty())
            return;
        std::size_t run = 1;
        while (run < strayWords_.size() && strayWords_[run] == strayWords_[0] + run)
            ++run;
        const Span span{review_.span(strayWords_[0]).begin, review_.span(strayWords_[run - 1]).end};
        review_.add(Element::Phrase, Fault::Extra,
                    strayWords_.size() > tolerated ? Severity::Minor : Severity::Note, span,
                    "note.stray-words", {});
    }

    Review& review_;
    const Layout& layout_;
    const Attempt& attempt_;
    const Items& items_;
    std::vector<std::size_t> strayWords_;
};

} // namespace

void checkLeftOvers(Review& review) {
    LeftOverCheck(review).run();
}

} // namespace kanal16
