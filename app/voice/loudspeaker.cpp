#include "app/voice/loudspeaker.h"

#include <utility>

namespace kanal16 {

Loudspeaker::Loudspeaker(audio::Speaker& speaker, QObject* parent) : QObject(parent), speaker_(speaker) {}

Loudspeaker::Loudspeaker(const ui::Session& session, audio::Speaker& speaker, QObject* parent)
    : Loudspeaker(speaker, parent) {
    connect(&session, &ui::Session::happened, this, [this, &session](const Event& event) {
        // What a fast-forward has jumped over is not played afterwards.
        if (active_ && session.now() - event.time <= std::chrono::seconds(1))
            play(event);
    });
    connect(&session, &ui::Session::changed, this, [this, &session] {
        if (active_)
            follow(session.snapshot());
    });
}

void Loudspeaker::setActive(bool active) {
    active_ = active;
    if (active)
        return;
    speaker_.silence();
    alarm_.reset();
    hiss_ = false;
}

void Loudspeaker::play(const Event& event) {
    if (!active_)
        return;
    if (const auto* beep = std::get_if<radio::Beep>(&event.what))
        speaker_.beep(*beep);
    else if (const auto* call = std::get_if<event::Dsc>(&event.what); call && call->concernsLearner)
        speaker_.playCall(call->message);
    else if (const auto* atis = std::get_if<event::Atis>(&event.what))
        speaker_.playAtis(atis->ship);
    else if (const auto* voice = std::get_if<event::Voice>(&event.what); voice && !voice->own)
        speaker_.squelchTail();
}

void Loudspeaker::follow(const radio::Snapshot& snapshot) {
    if (!active_)
        return;
    speaker_.setVolume(snapshot.volume);
    if (std::exchange(alarm_, snapshot.alarm) != snapshot.alarm)
        speaker_.setAlarm(alarm_);
    if (std::exchange(hiss_, snapshot.hiss) != snapshot.hiss)
        speaker_.setHiss(hiss_);
}

} // namespace kanal16
