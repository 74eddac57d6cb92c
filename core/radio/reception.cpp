#include "core/radio/reception.h"

#include "core/radio/calls.h"

#include <algorithm>

namespace kanal16::radio {
namespace {

using dsc::CallKind;
using dsc::Reply;

constexpr Millis autoSwitchWarning{10'000};

bool isForThisSet(const Apparatus& set, const dsc::Call& call) {
    if (!set.on || set.tuner.waters() == Waters::Inland || call.from == set.own.mmsi ||
        call.kind == CallKind::Polling)
        return false;
    if (call.kind == CallKind::Group) {
        return std::any_of(set.groups.begin(), set.groups.end(),
                           [&](const Identity& group) { return group.mmsi == call.to; });
    }
    if (call.to)
        return call.to == set.own.mmsi;
    // A set that does not know where it is takes every area call.
    if (call.area && set.position.fix() && !call.area->contains(set.position.fix()->position))
        return false;
    return isAboutDistress(call) || call.kind == CallKind::AllShips;
}

Alarm alarmFor(const dsc::Call& call) {
    const bool acknowledges = call.kind == CallKind::DistressAck || call.reply != Reply::None;
    if (priorityOf(call) == Priority::Distress)
        return acknowledges ? Alarm::DistressAck : Alarm::Distress;
    if (priorityOf(call) == Priority::Urgency)
        return acknowledges ? Alarm::UrgencyAck : Alarm::Urgency;
    return Alarm::Routine;
}

Answering answeringFor(const Apparatus& set, const dsc::Call& call) {
    if (!asksForAnswer(call) || !set.own.mmsi)
        return Answering::Manual;
    if (call.kind == CallKind::PositionRequest)
        return set.settings.answering(Setting::PositionAck);
    if (set.ownAlert || set.keyedSince)
        return Answering::Manual;
    if (call.kind == CallKind::Test)
        return set.settings.answering(Setting::TestAck);
    const bool routine = call.kind == CallKind::Individual && call.priority == Priority::Routine;
    return routine && voiceChannelOf(call, set.tuner.plan()) ? set.settings.answering(Setting::IndividualAck)
                                                             : Answering::Manual;
}

bool switchesByItself(const Apparatus& set, const dsc::Call& call) {
    const auto channel = voiceChannelOf(call, set.tuner.plan());
    if (!channel || priorityOf(call) < Priority::Urgency)
        return false;
    const bool there = channel == set.tuner.channel() && !set.tuner.scanning();
    return !there && (call.to || set.settings.isOn(Setting::AutoSwitch));
}

/// An own alert outranks everything, from the choice of its nature on.
bool isBusyAbove(const Apparatus& set, Priority priority) {
    if (set.ownAlert || set.distressKey.countingSince || set.top<mode::ChooseNature>() ||
        set.top<mode::AlertReady>())
        return true;
    const auto* shown = set.top<mode::Incoming>();
    return (set.ringing && set.ringing->priority > priority) ||
           (shown && shown->switchAt && priority < Priority::Urgency);
}

void showIncoming(Apparatus& set, int id, std::optional<Millis> switchAt) {
    const auto earlier = std::find_if(set.frames.begin(), set.frames.end(), [](const Frame& frame) {
        return std::holds_alternative<mode::Incoming>(frame.mode);
    });
    set.frames.erase(earlier, set.frames.end());
    set.open(mode::Incoming{id, switchAt});
    advanceReception(set);
}

void receiveOwnAcknowledgement(Apparatus& set, const dsc::Call& call) {
    set.ownAlert.reset();
    set.goHome();
    set.ring(Alarm::DistressAck, Priority::Distress);
    showIncoming(set, set.log.addReceived(call, set.now), set.now);
}

/// Ends the wait when this is its answer.
bool takeAwaitedAnswer(Apparatus& set, dsc::Call& call) {
    if (!set.awaitedCall || call.reply == Reply::None || call.kind != set.awaitedCall->kind ||
        call.from != set.awaitedCall->to)
        return false;
    if (!call.channel && call.reply == Reply::Able)
        call.channel = set.awaitedCall->channel;
    set.awaitedCall.reset();
    if (set.top<mode::CallSent>())
        set.back();
    return true;
}

} // namespace

void receiveCall(Apparatus& set, dsc::Call call) {
    if (!isForThisSet(set, call))
        return;
    const bool aboutOwnShip = call.casualty && call.casualty == set.own.mmsi;
    if (call.kind == CallKind::DistressAck && aboutOwnShip && set.ownAlert) {
        receiveOwnAcknowledgement(set, call);
        return;
    }

    const bool awaited = takeAwaitedAnswer(set, call);
    const bool known = set.log.knows(call, set.now) || (aboutOwnShip && call.kind == CallKind::DistressRelay);
    const int id = set.log.addReceived(call, set.now);
    const Priority priority = known ? Priority::Routine : priorityOf(call);
    if (const Answering answering = answeringFor(set, call); answering != Answering::Manual) {
        const bool busy = call.kind == CallKind::Individual && isBusyAbove(set, priority);
        if (!busy) {
            placeCall(set, answerTo(set, call, answering == Answering::Able ? Reply::Able : Reply::Unable),
                      true);
            set.log.markAnswered(id);
        }
        if (call.kind != CallKind::Individual)
            return;
    }
    if (isBusyAbove(set, priority))
        return;

    const Alarm alarm = known ? Alarm::Routine : alarmFor(call);
    if (alarm != Alarm::Routine || set.settings.isOn(Setting::RoutineAlarm))
        set.ring(alarm, priority);
    std::optional<Millis> switchAt;
    if (awaited)
        switchAt = set.now;
    else if (!known && switchesByItself(set, call))
        switchAt = set.now + autoSwitchWarning;
    showIncoming(set, id, switchAt);
}

void advanceReception(Apparatus& set) {
    if (set.ringing && set.now >= set.ringing->until)
        set.ringing.reset();
    for (Frame& frame : set.frames) {
        auto* incoming = std::get_if<mode::Incoming>(&frame.mode);
        if (!incoming || !incoming->switchAt || set.now < *incoming->switchAt || set.keyedSince)
            continue;
        incoming->switchAt.reset();
        const LoggedCall* entry = set.log.find(incoming->id);
        if (const auto channel = entry ? voiceChannelOf(entry->call, set.tuner.plan()) : std::nullopt)
            set.tuner.follow(*channel);
    }
}

void pauseAutoSwitch(Apparatus& set) {
    for (Frame& frame : set.frames) {
        if (auto* incoming = std::get_if<mode::Incoming>(&frame.mode))
            incoming->switchAt.reset();
    }
}

dsc::Call answerTo(const Apparatus& set, const dsc::Call& call, Reply reply) {
    dsc::Call answer = call;
    answer.from = *set.own.mmsi;
    answer.to = call.from;
    answer.area.reset();
    answer.reply = reply;
    if (call.kind == CallKind::PositionRequest && set.position.fix()) {
        answer.position = set.position.fix()->position;
        answer.time = set.position.fix()->time;
    }
    return answer;
}

void placeCall(Apparatus& set, const dsc::Call& call, bool automatic) {
    set.transmit(call, automatic);
    if (asksForAnswer(call))
        set.awaitedCall = call;
    else if (const auto channel = voiceChannelOf(call, set.tuner.plan()))
        set.tuner.follow(*channel);
}

} // namespace kanal16::radio
