#include "core/classroom/classroom.h"

#include "core/classroom/results.h"
#include "core/content/input_error.h"
#include "core/dsc/description.h"
#include "core/study/learner.h"

#include <algorithm>

namespace kanal16::classroom {

Classroom::Classroom(const Library& library, Setup setup)
    : setup_(std::move(setup)), waters_(library, {.scenario = "free",
                                                  .rules = setup_.rules,
                                                  .radio = setup_.radio,
                                                  .seed = setup_.seed,
                                                  .language = setup_.language,
                                                  // As in an exam, a book gets its own waters.
                                                  .exam = true}),
      world_(settingFor(waters_), waters_.cast, waters_.standingFacts(), waters_.spot, waters_.worldSeed),
      berths_(waters_) {}

Classroom::Classroom(const ClassView& earlier) : Classroom(earlier.library(), earlier.setup()) {
    advanceTo(earlier.now());
    traffic_ = earlier.traffic();
    const Venue before = earlier.venue();
    markedAgain_ = before.markedAgain;
    const bool sameWaters = before.area == waters_.area->id && before.centre == waters_.spot;
    for (SeatId id = 0; id < earlier.seatCount(); ++id) {
        const SeatStatus status = earlier.statusOf(id);
        Berth berth =
            status.ship.callSign && status.ship.mmsi ? berths_.placeFor(status.ship) : berths_.next();
        if (sameWaters)
            berth.place = settle(*waters_.area, status.spot);
        addSeat({status.name, {}, status.language}, berth);
        Seat& seat = seats_.back();
        seat.removed = status.removed;
        seat.paper = status.paper;
        seat.takeOver(earlier.marksOf(id));
    }
    step(false);
    forgetNews();
}

Venue Classroom::venue() const {
    Venue venue{library().version, waters_.book.name.in(setup_.language),
                waters_.area->id,  waters_.spot,
                waters_.clock,     {},
                markedAgain_};
    for (NodeId node = 1; node <= waters_.cast.size(); ++node)
        venue.stations.push_back({world_.identityOf(node), world_.ether().aerial(node).position});
    return venue;
}

SeatStatus Classroom::statusOf(SeatId id) const {
    const Seat& seat = seats_.at(id);
    const Briefing& ship = seat.onEther().briefing();
    const Briefing& inHand = seat.station().briefing();
    SeatStatus status{.name = seat.name,
                      .language = ship.language,
                      .removed = seat.removed,
                      .gps = seat.gps,
                      .ship = ship.own,
                      .spot = ship.spot,
                      .shipInHand = inHand.own,
                      .work = seat.hasTask() ? inHand.scenario.title.in(setup_.language)
                              : seat.orders  ? seat.orders->title
                                             : seat.paper,
                      .paper = seat.paper,
                      .set = seat.station().radio().snapshot()};
    if (const auto& call = seat.lastCall()) {
        const auto findings = findingsOf({.calls = {*call}});
        status.lastCall = {call->grade.verdict, call->grade.score,
                           findings.empty() ? call->title : findings.front()};
    }
    return status;
}

std::optional<SeatId> Classroom::seatNamed(std::string_view name) const {
    const std::string wanted = study::foldedName(name);
    for (SeatId seat = seats_.size(); seat-- > 0;) {
        if (study::foldedName(seats_[seat].name) == wanted)
            return seat;
    }
    return std::nullopt;
}

Seat& Classroom::seatAt(SeatId seat) {
    if (seat >= seats_.size() || seats_[seat].removed)
        throw InputError(waters_.say("class.no-such-seat"));
    touched_.insert(seat);
    return seats_[seat];
}

void Classroom::apply(const Move& move) {
    std::visit([this](const auto& made) { make(made); }, move);
    step(false);
}

void Classroom::advanceTo(Millis time) {
    while (now_ < time) {
        const Millis nextTick = (now_ / Exercise::tick + 1) * Exercise::tick;
        Millis next = std::min(nextTick, time);
        for (const Seat& seat : seats_) {
            if (const auto due = seat.nextDue(); due && *due > now_)
                next = std::min(next, *due);
        }
        now_ = next;
        for (SeatId id = 0; id < seats_.size(); ++id) {
            Seat& seat = seats_[id];
            seat.setClock(now_);
            if (now_ == nextTick && !seat.removed)
                seat.onEther().transmit();
            if (seat.nextDue().value_or(Millis::max()) <= now_)
                touched_.insert(id);
        }
        if (now_ == nextTick || !touched_.empty())
            step(now_ == nextTick);
    }
}

/// Between ticks, only the sets that were touched are looked at, unless the air itself has changed.
void Classroom::step(bool onTick) {
    for (const SeatId id : touched_) {
        if (!frozen_)
            seats_[id].carryOn();
    }
    const std::vector<Aired> ended = world_.deliver(now_);
    if (onTick)
        world_.act(now_);
    const auto& live = world_.ether().live();
    const bool began = !live.empty() && live.back().serial > newestOnAir_;
    newestOnAir_ = began ? live.back().serial : newestOnAir_;
    for (const Aired& aired : ended)
        log(aired);
    for (SeatId id = 0; id < seats_.size(); ++id) {
        Seat& seat = seats_[id];
        if (seat.removed || !(onTick || began || !ended.empty() || touched_.contains(id)))
            continue;
        for (const Aired& aired : ended)
            seat.onEther().receive(aired);
        seat.onEther().listen();
        seat.collect();
        if (onTick && seat.hasTask() && seat.task()->isOver())
            seat.endTask();
        stirred_.insert(id);
    }
    touched_.clear();
}

void Classroom::log(const Aired& aired) {
    const Transmission& sent = aired.transmission;
    if (aired.call || aired.heard)
        traffic_.push_back({now_, aired.sender.name, sent.channel,
                            aired.call ? dsc::describe(*aired.call, setup_.language) : sent.words,
                            aired.call});
}

void Classroom::forgetNews() {
    for (const SeatId id : takeStirred())
        seats_[id].takeNews();
}

void Classroom::make(const move::Join& join) {
    if (seats_.size() >= mostSeats)
        throw InputError(waters_.say("class.refusal.full"));
    addSeat(join, berths_.next());
}

void Classroom::addSeat(const move::Join& join, const Berth& berth) {
    const auto listingOf = [](const Briefing& ship) {
        return StationSetup{{}, Role::Vessel, ship.own, ship.spot, ship.position};
    };
    Briefing ship = waters_;
    ship.language = join.language;
    ship.own = berth.ship;
    ship.spot = berth.place.spot;
    ship.position = berth.place.stated;
    ship.worldSeed += static_cast<Seed>(seats_.size());
    for (Seat& other : seats_) {
        other.meet(listingOf(ship));
        ship.directory.push_back(listingOf(other.onEther().briefing()));
    }
    seats_.emplace_back(join, std::move(ship), world_).setClock(now_);
    touched_.insert(seats_.size() - 1);
}

void Classroom::make(const move::Work& work) {
    Seat& seat = seatAt(work.seat);
    if (!frozen_ || std::holds_alternative<radio::KeyUp>(work.input))
        seat.apply(work.input);
}

void Classroom::make(const move::ScriptLine& step) {
    seatAt(step.seat).queue(step.line);
}

void Classroom::make(const move::Spoke& spoke) {
    for (const Span& span : spoke.unclear) {
        if (span.begin > span.end || span.end > spoke.text.size())
            throw InputError("unclear: it marks words that are not there");
    }
    seatAt(spoke.seat).apply(input::Spoken{{spoke.text, spoke.unclear}});
}

void Classroom::make(const move::Finish& finish) {
    Seat& seat = seatAt(finish.seat);
    seat.endTask();
    seat.endOrders();
    seat.paper.clear();
}

} // namespace kanal16::classroom
