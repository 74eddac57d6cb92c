#include "core/procedure/recognition.h"

#include "core/procedure/layout.h"

#include <algorithm>
#include <limits>

namespace kanal16 {
namespace {

bool tellsProceduresApart(const Term* term) {
    return term && (term->element == Element::Signal || (term->element == Element::Phrase && term->vital));
}

/// "… please listen out for updates": after a message has begun, a phrase is more likely a part of it.
bool comesInPassing(const Layout& layout, std::size_t item) {
    const Term* term = layout.attempt.termOf(item);
    const Items& items = layout.attempt.items();
    if (!term || term->element != Element::Phrase || term->reserved || item < layout.messageBegin())
        return false;
    constexpr std::size_t reach = 12;
    return std::count_if(&items[std::max(layout.messageBegin(), item - std::min(item, reach))], &items[item],
                         [](const Item& before) { return before.is<said::Word>(); }) >= 3 &&
           (layout.attempt.facts.nature || !layout.attempt.facts.content.empty());
}

/// What was said counts for far more than what was left out, so that half a MAYDAY is still a MAYDAY.
int evidenceAt(const Layout& layout, std::size_t place, bool signalSaid) {
    const Slot& slot = layout.slot(place);
    const auto item = layout.itemAt(place);
    const bool telling = tellsProceduresApart(slot.term) && !layout.place(place).quoted;
    if (!item) {
        if (layout.place(place).optional || slot.floats())
            return 0;
        if (!telling)
            return -1;
        return slot.element() == Element::Phrase ? -16 : signalSaid ? -2 : -10;
    }
    const Item& said = layout.attempt.items()[*item];
    const bool counted = said.count >= slot.leastTimes && said.count <= slot.mostTimes;
    if (layout.attempt.fit(slot, *item) == Fit::Wrong)
        return telling ? -10 : slot.term ? 0 : 2;
    if (layout.isMoved(place))
        return telling ? 8 : 1;
    if (telling && !comesInPassing(layout, *item))
        return (slot.element() == Element::Phrase ? 24 : 16) + (counted ? 4 : -4);
    return counted ? 4 : 2;
}

int evidenceOfLeftOvers(const Layout& layout) {
    const Attempt& attempt = layout.attempt;
    const bool takesText =
        layout.placeOf(Blank::Text) || layout.placeOf(Blank::Report) || layout.placeOf(Blank::LocatedReport);
    int evidence = 0;
    int words = 0;
    for (std::size_t index = 0; index < attempt.items().size(); ++index) {
        const Item& item = attempt.items()[index];
        const Term* term = attempt.termOf(index);
        if (layout.isPlaced(index))
            continue;
        if (tellsProceduresApart(term))
            evidence -=
                (attempt.insideSentence(index) && !term->reserved) || comesInPassing(layout, index) ? 2 : 16;
        else if (item.is<said::Position>() && layout.placeOf(Blank::LocatedReport))
            evidence += 3;
        else if (item.isFreeSpeech() && layout.inMessage(index))
            ++words;
        else if (!layout.inMessage(index) || item.count > 1 || item.is<said::Position, said::Mmsi>())
            evidence -= 2;
    }
    if (takesText)
        return evidence + (words > 0 ? 3 : -3);
    return evidence - (layout.placeOf(Blank::Nature) ? 0 : std::min(words, 4));
}

/// Tells apart forms that sound alike since they carry no signal.
bool asksForWhatFactsOffer(const Layout& layout) {
    const Facts& facts = layout.attempt.facts;
    if (!layout.placeOf(Blank::Report) && !layout.placeOf(Blank::LocatedReport))
        return false;
    const bool urgent = layout.procedure.priority >= Priority::Urgency;
    return facts.nature || facts.assistance ? urgent : !urgent && facts.position;
}

int evidenceFor(const Layout& layout) {
    bool signalSaid = false;
    int evidence = evidenceOfLeftOvers(layout);
    for (std::size_t place = 0; place < layout.placeCount(); ++place) {
        evidence += evidenceAt(layout, place, signalSaid);
        signalSaid = signalSaid || (layout.itemAt(place) && layout.slot(place).element() == Element::Signal);
    }
    const std::optional<Identity>& called = layout.attempt.facts.called;
    if (called && layout.procedure.addressedTo == (called->coast ? Addressed::Ship : Addressed::Coast))
        evidence -= 8;
    // A signal with no name at all is a first call that broke off, not a turn in a conversation.
    if (signalSaid && layout.placeOf(Blank::Text) && !layout.itemFor(Blank::To) &&
        !layout.itemFor(Blank::Name))
        evidence -= 18;
    return evidence + (!signalSaid && asksForWhatFactsOffer(layout) ? 1 : 0);
}

} // namespace

const Procedure& recognise(const Attempt& attempt, Among among) {
    const Procedure* best = &attempt.book.procedures.front();
    int most = std::numeric_limits<int>::min();
    for (const Procedure& procedure : attempt.book.procedures) {
        if (among == Among::CardOnly && !procedure.onCard)
            continue;
        const int evidence = evidenceFor(Layout(procedure, attempt));
        if (evidence > most || (evidence == most && procedure.priority < best->priority)) {
            most = evidence;
            best = &procedure;
        }
    }
    return *best;
}

} // namespace kanal16
