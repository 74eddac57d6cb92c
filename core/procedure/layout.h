#pragma once

#include "core/procedure/alignment.h"

namespace kanal16 {

/// An alignment made whole: items that were said out of order are back in their places, and the transmission
/// is divided into the call, the message and what follows the closing word.
class Layout {
public:
    Layout(const Procedure& procedure, const Attempt& attempt);

    const Procedure& procedure;
    const Attempt& attempt;

    const Variant& variant() const { return alignment_.variant; }
    std::size_t placeCount() const { return variant().places.size(); }
    const Place& place(std::size_t at) const { return variant().places[at]; }
    const Slot& slot(std::size_t at) const { return *place(at).slot; }
    std::optional<std::size_t> placeOf(Blank blank) const;

    std::optional<std::size_t> itemAt(std::size_t place) const { return alignment_.itemAt[place]; }
    /// The item in the first place of this kind, or null.
    const Item* itemFor(Blank blank) const;
    bool isMoved(std::size_t place) const { return moved_[place]; }
    bool isPlaced(std::size_t item) const { return item < placed_.size() && placed_[item]; }
    /// The last item that was said in order before this place.
    std::optional<std::size_t> itemBefore(std::size_t place) const;

    std::size_t messageBegin() const { return messageBegin_; }
    std::size_t messageEnd() const { return messageEnd_; }
    bool inMessage(std::size_t item) const { return item >= messageBegin_ && item < messageEnd_; }
    /// Whether the message has words of the speaker's own.
    bool hasFreeWords() const;
    TokenRange messageTokens() const;
    /// The tokens of the message that nothing has explained. Words beside a trouble describe it, and are no
    /// try at anything else.
    std::vector<std::size_t> unexplainedTokens(bool besideTrouble) const;

private:
    void placeMovedItems();
    bool mayHaveMoved(std::size_t place, std::size_t item) const;
    void findMessage();

    Alignment alignment_;
    std::vector<bool> moved_;
    std::vector<bool> placed_;
    std::size_t messageBegin_ = 0;
    std::size_t messageEnd_ = 0;
};

} // namespace kanal16
