#pragma once

#include "core/classroom/berths.h"
#include "core/classroom/class_view.h"
#include "core/exercise/exercise.h"

#include <deque>
#include <set>
#include <utility>

namespace kanal16::classroom {

/// What a seat has been told to do on the open ether.
struct Orders {
    std::string title;
    std::string story;
};

/// A step has run to its end, or could not be done.
struct StepEnded {
    std::optional<std::string> trouble;
};

/// What a learner has yet to be told. A record is that of a task or paper that has just ended.
using News = std::variant<Event, StepEnded, Record>;

/// One learner in a class: a ship on the open ether, and perhaps a task on an ether of its own.
class Seat {
public:
    Seat(const move::Join& who, Briefing ship, World& world);

    std::string name;
    std::string token;
    bool removed = false;
    bool gps = true;
    std::optional<Orders> orders;
    std::string paper; ///< the code of one that is being sat

    /// The set that the learner's hand is on.
    const ShipStation& station() const { return task_ ? *task_ : onEther_; }
    const ShipStation& onEther() const { return onEther_; }
    ShipStation& onEther() { return onEther_; }
    const Exercise* task() const { return task_.get(); }
    bool hasTask() const { return task_ != nullptr; }
    const std::optional<GradedCall>& lastCall() const { return lastCall_; }
    /// Unless the seat has spoken since.
    const std::optional<dsc::Message>& lastDsc() const { return lastDsc_; }
    /// The key, knob or cover that the hand was last on.
    const std::optional<radio::Input>& lastMove() const { return lastMove_; }
    SeatMarks marks() const;
    std::vector<Record> records() const { return marks().records(); }
    /// Keeps them all as finished work.
    void takeOver(SeatMarks earlier);

    void setClock(Millis now);
    void apply(const Input& input);
    /// Throws InputError for a line that is no step of a class.
    void queue(const std::string& line);
    std::size_t stepsWaiting() const { return steps_.size(); }
    /// When the step in hand goes on.
    std::optional<Millis> nextDue() const;
    /// Does what is due of the steps.
    void carryOn();
    void letGo();

    /// Throws InputError, and then leaves the seat as it was.
    void beginTask(const Assignment& assignment);
    void endTask();
    void endOrders();
    void keep(Record record);

    void moveTo(const Whereabouts& place);
    void meet(const StationSetup& ship);
    void noteMoved(const Identity& ship, const Whereabouts& place);

    /// Gathers the events of the set in hand.
    void collect();
    std::vector<News> takeNews() { return std::exchange(news_, {}); }

private:
    Briefing ship_;
    ShipStation onEther_;
    std::unique_ptr<Exercise> task_;
    std::vector<Record> finished_;
    std::set<radio::Key> held_;
    std::deque<std::string> steps_;
    std::optional<std::deque<Input>> stepInHand_;
    Millis busyUntil_{};
    std::optional<GradedCall> lastCall_;
    std::optional<dsc::Message> lastDsc_;
    std::optional<radio::Input> lastMove_;
    bool hasTransmitted_ = false;
    std::vector<News> news_;
};

} // namespace kanal16::classroom
