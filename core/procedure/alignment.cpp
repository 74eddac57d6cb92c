#include "core/procedure/alignment.h"

#include <limits>

namespace kanal16 {
namespace {

constexpr int impossible = std::numeric_limits<int>::max() / 4;

int fillCost(const Place& place, const Attempt& attempt, std::size_t index) {
    const Slot& slot = *place.slot;
    const Item& item = attempt.items()[index];
    const bool miscounted = item.count < slot.leastTimes || item.count > slot.mostTimes;
    switch (attempt.fit(slot, index)) {
    case Fit::Right:
        // Three miscounts cost more than one gap, or a short form would be chosen for a long one that lacks a
        // part.
        return miscounted ? 3 : 0;
    case Fit::Wrong:
        // Another station's right name is more likely out of place than meant for this one.
        return (miscounted ? 1 : 0) + (attempt.stationOf(index) ? 10 : item.is<said::Name>() ? 6 : 4);
    case Fit::None:
        break;
    }
    return impossible;
}

int emptyCost(const Place& place) {
    if (place.optional || place.slot->floats())
        return 0;
    return place.slot->element() == Element::Signal ? 10 : 8;
}

int leftOverCost(const Attempt& attempt, std::size_t index) {
    const Item& item = attempt.items()[index];
    if (item.isFreeSpeech())
        return 0;
    if (const Term* term = attempt.termOf(index))
        return term->element == Element::Closing || attempt.insideSentence(index) ? 2 : 6;
    if (const auto* name = item.as<said::Name>())
        return name->known || item.count > 1 ? 6 : 0;
    const bool timesPosition =
        item.is<said::Time>() && index > 0 && attempt.items()[index - 1].is<said::Position>();
    return item.is<said::Time, said::Channel>() && !timesPosition ? 2 : 6;
}

Alignment alignVariant(Variant variant, const Attempt& attempt, const std::vector<std::size_t>& items,
                       const std::vector<int>& leftOver) {
    enum class Move : unsigned char { Fill, LeaveEmpty, LeaveOver };
    const std::size_t places = variant.places.size();
    const std::size_t width = items.size() + 1;
    // Costs are of the rest of both sequences, so that ties go to the earliest item.
    std::vector<int> rest((places + 1) * width, 0);
    std::vector<Move> moves(rest.size(), Move::LeaveOver);
    for (std::size_t p = places + 1; p-- > 0;) {
        for (std::size_t i = width; i-- > 0;) {
            const std::size_t cell = p * width + i;
            int best = p == places && i == items.size() ? 0 : impossible;
            const auto consider = [&](int cost, Move move) {
                if (cost < best) {
                    best = cost;
                    moves[cell] = move;
                }
            };
            if (p < places && i < items.size())
                consider(fillCost(variant.places[p], attempt, items[i]) + rest[cell + width + 1], Move::Fill);
            if (i < items.size())
                consider(leftOver[i] + rest[cell + 1], Move::LeaveOver);
            if (p < places)
                consider(emptyCost(variant.places[p]) + rest[cell + width], Move::LeaveEmpty);
            rest[cell] = best;
        }
    }
    Alignment alignment{std::move(variant), std::vector<std::optional<std::size_t>>(places), rest[0]};
    for (std::size_t p = 0, i = 0; p < places;) {
        const Move move = moves[p * width + i];
        if (move == Move::Fill)
            alignment.itemAt[p] = items[i];
        p += move == Move::LeaveOver ? 0 : 1;
        i += move == Move::LeaveEmpty ? 0 : 1;
    }
    return alignment;
}

/// "The smoke is blowing over, over": of several closing words, the one that closes is the last run's first.
void preferLastClosing(Alignment& alignment, const Attempt& attempt) {
    if (alignment.itemAt.empty() || !alignment.itemAt.back() ||
        alignment.variant.places.back().slot->element() != Element::Closing)
        return;
    const Slot& slot = *alignment.variant.places.back().slot;
    std::size_t& chosen = *alignment.itemAt.back();
    for (std::size_t i = chosen + 1; i < attempt.items().size(); ++i) {
        if (attempt.fit(slot, i) == Fit::Right || (attempt.fit(slot, i) == Fit::Wrong && i > chosen + 1))
            chosen = i;
    }
}

} // namespace

Alignment align(const Form& form, const Attempt& attempt) {
    std::vector<std::size_t> items;
    std::vector<int> leftOver;
    for (std::size_t i = 0; i < attempt.items().size(); ++i) {
        if (!attempt.items()[i].is<said::Word>()) {
            items.push_back(i);
            leftOver.push_back(leftOverCost(attempt, i));
        }
    }
    Alignment best{{}, {}, impossible};
    for (Variant& variant : variantsOf(form, attempt.facts)) {
        Alignment alignment = alignVariant(std::move(variant), attempt, items, leftOver);
        if (alignment.cost < best.cost)
            best = std::move(alignment);
    }
    preferLastClosing(best, attempt);
    return best;
}

} // namespace kanal16
