#include "core/radio/call_log.h"

#include "core/radio/calls.h"

#include <algorithm>

namespace kanal16::radio {
namespace {

using dsc::CallKind;

constexpr Millis callRemembered = std::chrono::hours(1);

bool repeatsCall(const dsc::Call& call, const dsc::Call& earlier) {
    if (call.kind != earlier.kind || call.to || earlier.to)
        return false;
    if (call.kind == CallKind::AllShips)
        return call.from == earlier.from && call.priority == earlier.priority &&
               call.channel == earlier.channel;
    return casualtyOf(call) == casualtyOf(earlier) && call.nature == earlier.nature &&
           call.isSelfCancel() == earlier.isSelfCancel();
}

/// A new alert after an acknowledgement is a new case, and so is the acknowledgement of that alert.
bool separatesCases(const dsc::Call& call, const dsc::Call& between) {
    const bool alertAndAck =
        (call.kind == CallKind::DistressAlert && between.kind == CallKind::DistressAck) ||
        (call.kind == CallKind::DistressAck && between.kind == CallKind::DistressAlert);
    return alertAndAck && casualtyOf(call) == casualtyOf(between);
}

} // namespace

void CallLog::add(LoggedCall entry) {
    const auto onShelf = [shelf = entry.shelf](const LoggedCall& other) { return other.shelf == shelf; };
    if (std::count_if(calls_.begin(), calls_.end(), onShelf) >= shelfLength_)
        erase(std::find_if(calls_.rbegin(), calls_.rend(), onShelf)->id);
    calls_.insert(calls_.begin(), std::move(entry));
}

int CallLog::addReceived(const dsc::Call& call, Millis now) {
    add({++lastId_, isAboutDistress(call) ? Shelf::Distress : Shelf::Other, call, now, true,
         asksForAnswer(call)});
    return lastId_;
}

void CallLog::addSent(const dsc::Call& call, Millis now) {
    add({++lastId_, Shelf::Sent, call, now});
}

void CallLog::markRead(int id) {
    for (LoggedCall& entry : calls_)
        entry.unread = entry.unread && entry.id != id;
}

void CallLog::markAnswered(int id) {
    markRead(id);
    for (LoggedCall& entry : calls_)
        entry.awaitsAnswer = entry.awaitsAnswer && entry.id != id;
}

void CallLog::erase(int id) {
    std::erase_if(calls_, [id](const LoggedCall& entry) { return entry.id == id; });
}

template <typename Test>
const LoggedCall* CallLog::newest(Test test) const {
    const auto found = std::find_if(calls_.begin(), calls_.end(), test);
    return found == calls_.end() ? nullptr : &*found;
}

const LoggedCall* CallLog::find(int id) const {
    return newest([id](const LoggedCall& entry) { return entry.id == id; });
}

const LoggedCall* CallLog::newestReceived() const {
    return newest([](const LoggedCall& entry) { return entry.shelf != Shelf::Sent; });
}

const LoggedCall* CallLog::newestUnanswered(std::optional<CallKind> kind) const {
    return newest(
        [kind](const LoggedCall& entry) { return entry.awaitsAnswer && (!kind || entry.call.kind == kind); });
}

int CallLog::unreadCount() const {
    return static_cast<int>(
        std::count_if(calls_.begin(), calls_.end(), [](const LoggedCall& entry) { return entry.unread; }));
}

bool CallLog::knows(const dsc::Call& call, Millis now) const {
    if (priorityOf(call) < Priority::Urgency)
        return false;
    for (const LoggedCall& entry : calls_) {
        if (now - entry.at >= callRemembered || separatesCases(call, entry.call))
            return false;
        if (entry.shelf != Shelf::Sent && repeatsCall(call, entry.call))
            return true;
    }
    return false;
}

} // namespace kanal16::radio
