#include "app/audio/speaker.h"

#include "app/audio/system_output.h"
#include "core/dsc/atis.h"

namespace kanal16::audio {

Speaker::Speaker(QObject* parent) : Speaker(systemOutput(), parent) {}

Speaker::Speaker(std::unique_ptr<SoundOutput> output, QObject* parent)
    : QObject(parent), output_(std::move(output)), playout_(mixer_, *output_) {
    timer_.setSingleShot(true);
    timer_.setTimerType(Qt::PreciseTimer);
    connect(&timer_, &QTimer::timeout, this, &Speaker::feed);
}

bool Speaker::available() const {
    return !playout_.hasFailed() && output_->exists();
}

void Speaker::setAlarm(std::optional<radio::Alarm> alarm) {
    mixer_.setAlarm(alarm);
    wake();
}

void Speaker::beep(radio::Beep beep) {
    mixer_.beep(beep);
    wake();
}

void Speaker::setHiss(bool open) {
    mixer_.setHiss(open);
    wake();
}

void Speaker::squelchTail() {
    mixer_.squelchTail();
    wake();
}

void Speaker::playCall(const dsc::Message& message) {
    mixer_.playBurst(message);
    wake();
}

void Speaker::playAtis(const Identity& ship) {
    if (const auto message = dsc::atisMessage(ship))
        playCall(*message);
}

void Speaker::queueSpeech(Lane lane, const Samples& samples) {
    mixer_.queueSpeech(lane, samples);
    wake();
}

void Speaker::setVolume(double volume) {
    mixer_.setVolume(volume);
    wake();
}

void Speaker::setMuted(bool muted) {
    mixer_.setMuted(muted);
    wake();
}

void Speaker::silence() {
    mixer_.silence();
}

void Speaker::wake() {
    // While the timer waits to try a failed device again, a beep kept until then would come too late.
    if (!playout_.isOpen() && timer_.remainingTime() > 0)
        mixer_.dropPassingSounds();
    if (!timer_.isActive() && !mixer_.isSilent())
        timer_.start(0);
}

void Speaker::feed() {
    const bool hadFailed = playout_.hasFailed();
    if (const auto delay = playout_.feed())
        timer_.start(*delay);
    if (playout_.hasFailed() != hadFailed)
        emit availableChanged(!playout_.hasFailed());
}

} // namespace kanal16::audio
