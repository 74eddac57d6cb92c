#include "core/procedure/layout.h"

namespace kanal16 {

Layout::Layout(const Procedure& procedure, const Attempt& attempt)
    : procedure(procedure), attempt(attempt), alignment_(align(procedure.form, attempt)),
      moved_(placeCount()), placed_(attempt.items().size()) {
    for (const auto& item : alignment_.itemAt) {
        if (item)
            placed_[*item] = true;
    }
    placeMovedItems();
    findMessage();
}

std::optional<std::size_t> Layout::placeOf(Blank blank) const {
    for (std::size_t at = 0; at < placeCount(); ++at) {
        if (slot(at).blank == blank)
            return at;
    }
    return std::nullopt;
}

const Item* Layout::itemFor(Blank blank) const {
    for (std::size_t at = 0; at < placeCount(); ++at) {
        if (slot(at).blank == blank && itemAt(at))
            return &attempt.items()[*itemAt(at)];
    }
    return nullptr;
}

std::optional<std::size_t> Layout::itemBefore(std::size_t place) const {
    while (place-- > 0) {
        if (itemAt(place) && !moved_[place])
            return itemAt(place);
    }
    return std::nullopt;
}

bool Layout::mayHaveMoved(std::size_t at, std::size_t item) const {
    const Fit fit = placed_[item] ? Fit::None : attempt.fit(slot(at), item);
    if (fit == Fit::None)
        return false;
    // A wrong position or nature is wrong wherever it stands. Any other wrong value may belong to something
    // else.
    if (fit == Fit::Wrong)
        return !place(at).optional && (slot(at).blank == Blank::Position || slot(at).blank == Blank::Nature);
    if (slot(at).term)
        return !place(at).optional && (!attempt.insideSentence(item) || attempt.termOf(item)->reserved ||
                                       attempt.items()[item].count > 1);
    const auto* party = slot(at).party(attempt.facts);
    if (party)
        return party->has_value() || (!place(at).optional && attempt.items()[item].count > 1);
    return !place(at).optional;
}

void Layout::placeMovedItems() {
    for (std::size_t at = 0; at < placeCount(); ++at) {
        for (std::size_t item = 0; item < placed_.size() && !itemAt(at); ++item) {
            if (mayHaveMoved(at, item)) {
                alignment_.itemAt[at] = item;
                moved_[at] = true;
                placed_[item] = true;
            }
        }
    }
}

void Layout::findMessage() {
    messageEnd_ = placed_.size();
    if (placeCount() > 0 && slot(placeCount() - 1).element() == Element::Closing &&
        itemAt(placeCount() - 1) && !moved_.back())
        messageEnd_ = *itemAt(placeCount() - 1);
    auto callEnd = placeOf(Blank::Name);
    if (!callEnd) {
        messageBegin_ = placeOf(Blank::Text) || placeOf(Blank::Report) ? 0 : messageEnd_;
        return;
    }
    while (*callEnd < placeCount() && slot(*callEnd).blank <= Blank::Mmsi)
        ++*callEnd;
    const auto last = itemBefore(*callEnd);
    messageBegin_ = last ? *last + 1 : 0;
}

bool Layout::hasFreeWords() const {
    for (std::size_t item = messageBegin_; item < messageEnd_; ++item) {
        if (!placed_[item] && !attempt.isTerm(item, Element::Closing) && !attempt.isOwn(item))
            return true;
    }
    return false;
}

TokenRange Layout::messageTokens() const {
    const Items& items = attempt.items();
    std::size_t first = messageBegin_ == 0 ? 0 : items[messageBegin_ - 1].end;
    first = messageBegin_ >= 2 ? std::max(first, items[messageBegin_ - 2].end) : first;
    return {first, messageEnd_ < items.size() ? items[messageEnd_].first : attempt.reading.words.size()};
}

std::vector<std::size_t> Layout::unexplainedTokens(bool besideTrouble) const {
    const Reading& reading = attempt.reading;
    std::set<std::size_t> passedOver;
    for (const Statement& statement : reading.statements) {
        if (!besideTrouble && statement.what.kind == Cue::Nature)
            passedOver.insert(reading.clauses.indexAt(statement.words.first));
    }
    std::vector<std::size_t> tokens;
    for (std::size_t index = messageBegin_; index < messageEnd_; ++index) {
        const Item& item = attempt.items()[index];
        for (std::size_t at = item.first;
             at < item.end && !placed_[index] && item.is<said::Word, said::Name>(); ++at) {
            if (reading.clauses.isUnexplained(reading.words, at) &&
                !passedOver.contains(reading.clauses.indexAt(at)))
                tokens.push_back(at);
        }
    }
    return tokens;
}

} // namespace kanal16
