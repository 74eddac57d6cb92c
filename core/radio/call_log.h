#pragma once

#include "core/dsc/call.h"

#include <vector>

namespace kanal16::radio {

enum class Shelf { Distress, Other, Sent };

struct LoggedCall {
    int id;
    Shelf shelf;
    dsc::Call call;
    Millis at;
    bool unread = false;
    bool awaitsAnswer = false;
};

/// Calls received and sent. Each shelf drops its own oldest, so that chatter never pushes out an alert.
class CallLog {
public:
    explicit CallLog(int shelfLength) : shelfLength_(shelfLength) {}

    /// Returns the entry's id.
    int addReceived(const dsc::Call& call, Millis now);
    void addSent(const dsc::Call& call, Millis now);
    void markRead(int id);
    void markAnswered(int id);
    void erase(int id);

    /// Newest first.
    const std::vector<LoggedCall>& calls() const { return calls_; }
    const LoggedCall* find(int id) const;
    const LoggedCall* newestReceived() const;
    /// Of any kind, when none is given.
    const LoggedCall* newestUnanswered(std::optional<dsc::CallKind> kind = {}) const;
    int unreadCount() const;
    /// Whether this distress or urgency call repeats one received within the last hour.
    bool knows(const dsc::Call& call, Millis now) const;

private:
    void add(LoggedCall entry);
    template <typename Test>
    const LoggedCall* newest(Test test) const;

    int shelfLength_;
    int lastId_ = 0;
    std::vector<LoggedCall> calls_;
};

} // namespace kanal16::radio
