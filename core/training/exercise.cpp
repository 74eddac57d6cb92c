#include "core/training/exercise.h"

#include "core/language/diction.h"
#include "core/procedure/grader.h"
#include "core/training/cues.h"
#include "core/training/scene.h"

#include <utility>

namespace kanal16 {
namespace {

radio::Setup radioSetupFor(const Briefing& briefing) {
    radio::Setup setup{briefing.own, briefing.scenario.gps ? std::optional(briefing.spot) : std::nullopt,
                       briefing.clock, briefing.book.waters};
    for (const StationSetup& station : briefing.directory) {
        if (station.identity.mmsi && !briefing.isStranger(station))
            setup.directory.push_back(station.identity);
    }
    if (briefing.group)
        setup.groups.push_back(*briefing.group);
    setup.seed = briefing.worldSeed;
    // A set shows UTC. Exercises take place in the central European summer.
    if (briefing.book.clock == ClockZone::Local)
        setup.clockAtStart = briefing.clock.after(-std::chrono::hours(2));
    return setup;
}

Setting settingFor(const Briefing& briefing) {
    const Library& library = briefing.library;
    return {library.books,  briefing.book, library.roles,           library.plans.of(briefing.book.waters),
            briefing.clock, briefing.date, briefing.area->landmarks};
}

} // namespace

Exercise::Exercise(const Library& library, const Assignment& assignment)
    : journal_(assignment), briefing_(library, assignment),
      radio_(briefing_.radio, library.plans, radioSetupFor(briefing_)),
      world_(settingFor(briefing_), briefing_.cast, briefing_.standingFacts(), briefing_.spot,
             briefing_.worldSeed),
      assessment_(briefing_) {
    if (assignment.exam)
        assessment_.forbidShorthand();
    setScene(briefing_, radio_, world_, assessment_.logbook());
    giveCues(briefing_, world_);
    showRadio();
    if (briefing_.scenario.startsWithFalseAlert)
        sendFalseAlert();
}

Exercise::Exercise(const Library& library, const Journal& journal) : Exercise(library, journal.assignment) {
    for (const Input& input : journal.inputs)
        apply(input);
}

void Exercise::sendFalseAlert() {
    work(radio::MoveCover{true});
    work(radio::KeyDown{radio::Key::Distress});
    wait(briefing_.radio.distressHold + tick);
    work(radio::KeyUp{radio::Key::Distress});
}

void Exercise::apply(const Input& input) {
    if (const auto* hand = std::get_if<radio::Input>(&input)) {
        work(*hand);
    } else if (const auto* pause = std::get_if<input::Wait>(&input)) {
        wait(pause->length);
    } else if (const auto* words = std::get_if<input::Words>(&input)) {
        checkTransmissionLength(words->text);
        words_ = radio_.transmitting() ? words->text : "";
    } else if (const auto* spoken = std::get_if<input::Spoken>(&input)) {
        checkTransmissionLength(spoken->heard.text);
        checkTransmissionLength(spoken->correction.value_or(""));
        ++takes_;
        spoken_ = radio_.transmitting() ? std::optional(*spoken) : std::nullopt;
    } else {
        world_.setBackgroundTraffic(std::get<input::BackgroundTraffic>(input).on, now_);
    }
    journal_.add(input);
}

std::vector<Event> Exercise::takeEvents() {
    return std::exchange(events_, {});
}

void Exercise::wait(Millis length) {
    const Millis end = now_ + length;
    for (Millis next = (now_ / tick + 1) * tick; next <= end; next += tick) {
        now_ = next;
        step(true);
    }
    now_ = end;
}

void Exercise::work(const radio::Input& input) {
    radio_.advanceTo(now_);
    radio_.apply(input);
    step(false);
}

/// Stations act on ticks only, so that they do not depend on when the learner's inputs fall.
void Exercise::step(bool onTick) {
    radio_.advanceTo(now_);
    for (const radio::Effect& effect : radio_.takeEffects())
        handle(effect);
    for (const Aired& aired : world_.deliver(now_))
        receive(aired);
    if (onTick)
        world_.act(now_);
    earshot_.listen(world_.ether(), World::learner, radio_, now_);
    assessment_.watch(radio_, now_);
    for (auto& news : assessment_.takeNews())
        std::visit([this](auto& what) { record(std::move(what)); }, news);
    showRadio();
}

void Exercise::handle(const radio::Effect& effect) {
    if (const auto* sending = std::get_if<radio::SendCall>(&effect)) {
        // Channel 70 is always worked at full power.
        world_.sendCall(sending->call, briefing_.radio.highWatts, now_);
        record(event::Dsc{true, dsc::encode(sending->call), sending->call, true});
        assessment_.sent(*sending, now_);
    } else if (std::holds_alternative<radio::KeyedUp>(effect)) {
        keying_ = {caption().has_value(), radio_.alertPending(), world_.openQuestions()};
        keying_.delivery.channel = radio_.channel();
        keyedAt_ = now_;
        world_.keyUp(radio_.channel(), radio_.watts(), now_);
    } else if (const auto* unkeyed = std::get_if<radio::Unkeyed>(&effect)) {
        endSpeech();
        if (unkeyed->atis)
            record(event::Atis{briefing_.own});
    } else if (const auto* beep = std::get_if<radio::Beep>(&effect)) {
        record(*beep);
    } else if (const auto* early = std::get_if<radio::HoldReleasedEarly>(&effect)) {
        assessment_.releasedEarly(early->held);
    } else if (const auto* refusal = std::get_if<radio::TransmitRefused>(&effect)) {
        assessment_.refused(refusal->reason);
    } else {
        assessment_.pressedCovered();
    }
}

void Exercise::receive(const Aired& aired) {
    const Transmission& transmission = aired.transmission;
    if (transmission.from == World::learner) {
        if (aired.heard)
            assess(aired);
    } else if (aired.call) {
        if (!radio_.isOn() || radio_.waters() == Waters::Inland ||
            world_.ether().strengthAt(transmission, World::learner) <= 0)
            return;
        const std::optional<Mmsi>& to = aired.call->to;
        record(event::Dsc{false, *transmission.call, *aired.call,
                          !to || to == briefing_.own.mmsi || to->isGroup()});
        assessment_.logbook().received(*aired.call, now_);
        radio_.receive(*aired.call);
    } else if (const Earshot::Caught caught = earshot_.take(transmission); !caught.text.empty()) {
        record(event::Voice{false, aired.sender.name, transmission.channel, caught.text, !caught.whole});
        if (radio_.waters() == Waters::Inland && !aired.sender.coast)
            record(event::Atis{aired.sender});
        assessment_.logbook().heard(aired);
    }
}

void Exercise::showRadio() {
    radio::Snapshot snapshot = radio_.snapshot();
    if (shown_ && shown_->channel == snapshot.channel && shown_->watts == snapshot.watts &&
        shown_->display == snapshot.lines)
        return;
    shown_ = {snapshot.channel, snapshot.watts, std::move(snapshot.lines)};
    record(*shown_);
}

std::optional<Exercise::Caption> Exercise::caption() const {
    const auto speaking = earshot_.caption(world_.ether());
    return speaking ? std::optional(Caption{world_.identityOf(speaking->first).name, speaking->second})
                    : std::nullopt;
}

bool Exercise::isQuietFor(Millis length) const {
    return world_.ether().live().empty() && world_.nextDue().value_or(Millis::max()) > now_ + length;
}

bool Exercise::isOver() const {
    return !briefing_.scenario.open && !assessment_.currentGoal() && !held_ &&
           isQuietFor(std::chrono::seconds(12)) && openQuestions().empty();
}

std::optional<Exercise::OnAir> Exercise::onAir() const {
    const auto speaking = earshot_.caption(world_.ether());
    for (const Transmission& transmission : world_.ether().live()) {
        if (transmission.call)
            continue;
        if (const std::string& words = spoken_ ? spoken_->heard.text : words_;
            transmission.from == World::learner && !words.empty())
            return OnAir{transmission.serial,           briefing_.own, words, 1, keyedAt_,
                         keyedAt_ + speakingTime(words)};
        if (speaking && transmission.from == speaking->first)
            return OnAir{transmission.serial, world_.identityOf(transmission.from),
                         transmission.words,  world_.ether().strengthAt(transmission, World::learner),
                         transmission.start,  *transmission.end};
    }
    return std::nullopt;
}

} // namespace kanal16
