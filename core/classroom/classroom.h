#pragma once

#include "core/classroom/seat.h"

namespace kanal16::classroom {

/// Many ships on one ether. Moves go in, and the same setup and moves always give the same class.
class Classroom : public ClassView {
public:
    /// Throws InputError. The library must outlive the class.
    Classroom(const Library& library, Setup setup);
    /// Goes on from there with the same seats, ships, marks and log, but with fresh sets on a quiet ether. No
    /// seat is tied to a computer. Throws InputError.
    explicit Classroom(const ClassView& earlier);

    /// Throws InputError, and is then unchanged.
    void apply(const Move& move);
    /// How the time is cut makes no difference.
    void advanceTo(Millis time);

    static constexpr std::size_t mostSeats = 300;

    const Library& library() const override { return waters_.library; }
    const Setup& setup() const override { return setup_; }
    Venue venue() const override;
    std::size_t seatCount() const override { return seats_.size(); }
    SeatStatus statusOf(SeatId seat) const override;
    SeatMarks marksOf(SeatId seat) const override { return seats_.at(seat).marks(); }
    void setMarkedAgain(bool markedAgain) { markedAgain_ = markedAgain; }

    /// The waters, the clock and the simulated stations. Station `index` of its cast has node `index + 1`.
    const Briefing& waters() const { return waters_; }
    const World& world() const { return world_; }
    Millis now() const override { return now_; }
    const std::deque<Seat>& seats() const { return seats_; }
    /// Letter case and accents aside. A removed seat gives way to a later one of its name.
    std::optional<SeatId> seatNamed(std::string_view name) const;

    bool isLocked() const { return locked_; }
    bool isFrozen() const { return frozen_; }
    bool isOccupied() const { return world_.openSpeechOf(stuckMicrophone).has_value(); }
    const std::vector<Traffic>& traffic() const override { return traffic_; }

    /// The seats whose sets may show or say something new since the last call.
    std::set<SeatId> takeStirred() { return std::exchange(stirred_, {}); }
    std::vector<News> takeNews(SeatId seat) { return seats_[seat].takeNews(); }
    void forgetNews();

private:
    /// The ship that the scenario draws for a single learner has no seat, and plays this part.
    static constexpr NodeId stuckMicrophone = World::learner;

    void make(const move::Idle&) {}
    void make(const move::Join& join);
    void make(const move::Tie& tie) { seatAt(tie.seat).token = tie.token; }
    void make(const move::Work& work);
    void make(const move::ScriptLine& step);
    void make(const move::Spoke& spoke);
    void make(const move::LetGo& gone) { seatAt(gone.seat).letGo(); }
    void make(const move::Finish& finish);
    void make(const move::HandTask& task);
    void make(const move::HandPair& pair);
    void make(const move::HandPaper& paper);
    void make(const move::MarkPaper& marked);
    void make(const move::Remove& removal);
    void make(const move::Lock& lock) { locked_ = lock.on; }
    void make(const move::Freeze& freeze);
    void make(const move::Speak& speech);
    void make(const move::KeyUp& key);
    void make(const move::Unkey& unkey);
    void make(const move::SendCall& sending);
    void make(const move::Automate& automate);
    void make(const move::MoveShip& shift);
    void make(const move::Gps& gps);
    void make(const move::Noise& noise);
    void make(const move::Occupy& occupy);

    void addSeat(const move::Join& join, const Berth& berth);
    /// These two throw InputError for one that is not there.
    Seat& seatAt(SeatId seat);
    const StationSetup& stationAt(NodeId node) const;
    int wattsOn(Channel channel, const StationSetup& station) const;
    void step(bool onTick);
    void log(const Aired& aired);

    Setup setup_;
    Briefing waters_;
    World world_;
    Berths berths_;
    std::deque<Seat> seats_;
    Millis now_{};
    bool locked_ = false;
    bool frozen_ = false;
    bool markedAgain_ = false;
    int newestOnAir_ = 0;
    std::set<SeatId> stirred_;
    std::set<SeatId> touched_;
    std::vector<Traffic> traffic_;
};

/// The ones that suit the rule book.
std::vector<PairTask> pairTasksFor(const RuleBook& book);

} // namespace kanal16::classroom
