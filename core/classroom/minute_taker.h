#pragma once

#include "core/classroom/class_log.h"
#include "core/classroom/classroom.h"
#include "core/content/codec.h"

namespace kanal16::classroom {

/// Takes down what is said, shown and marked in a live class, mostly as changes of what it noted last.
class MinuteTaker {
public:
    /// The first `trafficNoted` transmissions are in the minutes already.
    MinuteTaker(const Classroom& room, std::size_t trafficNoted) : room_(room), trafficKept_(trafficNoted) {}

    /// Marks are noted at once, and the display twice a second.
    void watch(SeatId seat, const std::vector<News>& news);
    /// All that has changed, however recently.
    void watchAll();
    /// What is noted next is whole, and so outlives damage to the lines before it.
    void forget();
    /// Hands what has been noted, and the new traffic, to `keep`. If that fails, all is noted afresh later.
    void handOver(const std::function<bool(const std::vector<Note>&)>& keep);

private:
    struct Noted {
        std::optional<SeatStatus> status;
        Millis statusAt{};
        std::optional<codec::Document> statusJson;
        std::optional<codec::Document> marksJson;
    };

    void noteSeat(SeatId seat, bool withMarks);
    void noteVenue();
    void note(Note::Kind kind, std::size_t index, codec::Document json, std::optional<codec::Document>& last);

    const Classroom& room_;
    std::size_t trafficKept_;
    std::vector<Noted> seats_;
    std::optional<codec::Document> venueJson_;
    Millis venueAt_{};
    Millis pausedUntil_{};
    std::vector<Note> notes_;
};

} // namespace kanal16::classroom
