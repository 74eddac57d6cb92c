#include "app/audio/mixer.h"

#include "core/dsc/modem.h"

#include <algorithm>

namespace kanal16::audio {
namespace {

// Together these stay within full scale.
constexpr float alarmLevel = 0.4F;
constexpr float beepLevel = 0.15F;
constexpr float receivedLevel = 0.45F;

// Speech is far below full scale on average, so it is given more. A rare peak on top of an alarm is clipped.
constexpr float receivedSpeechBoost = 2;
constexpr float roomLevel = 0.7F;

constexpr int tailSamples = speakerRate * 120 / 1000;

} // namespace

void Mixer::setAlarm(std::optional<radio::Alarm> alarm) {
    if (alarm != alarm_)
        alarmElapsed_ = 0;
    alarm_ = alarm;
}

void Mixer::beep(radio::Beep beep) {
    if (!muted_)
        beep_ = {beepSound(beep)};
}

void Mixer::squelchTail() {
    if (!muted_ && tailLevel_ > 0)
        tailLeft_ = tailSamples;
}

void Mixer::setSquelchTailLevel(double level) {
    tailLevel_ = static_cast<float>(level > 0 ? std::min(level, 1.0) : 0);
}

void Mixer::queueSpeech(Lane lane, const Samples& samples) {
    if (!muted_)
        speechIn(lane).insert(speechIn(lane).end(), samples.begin(), samples.end());
}

void Mixer::playBurst(const dsc::Message& message) {
    if (!muted_)
        burst_ = {dsc::modulate(dsc::burstBits(message), speakerRate)};
}

void Mixer::setVolume(double volume) {
    // Squared, so that equal turns of the knob sound like equal steps.
    const double turned = volume > 0 ? std::min(volume, 1.0) : 0;
    gain_ = static_cast<float>(turned * turned);
}

void Mixer::setMuted(bool muted) {
    muted_ = muted;
    if (muted)
        dropPassingSounds();
}

void Mixer::dropPassingSounds() {
    beep_ = {};
    burst_ = {};
    tailLeft_ = 0;
    speech_ = {};
}

void Mixer::silence() {
    std::deque<float> inTheRoom = std::move(speechIn(Lane::Room));
    dropPassingSounds();
    speechIn(Lane::Room) = std::move(inTheRoom);
    alarm_.reset();
    squelchOpen_ = false;
}

bool Mixer::isSilent() const {
    const bool hissing = squelchOpen_ && gain_ > 0;
    const bool speaking = speechQueued(Lane::Radio) + speechQueued(Lane::Room) > 0;
    return muted_ ||
           !(alarm_ || hissing || speaking || beep_.sounding() || burst_.sounding() || tailLeft_ > 0);
}

float Mixer::nextSpeech(Lane lane) {
    std::deque<float>& speech = speechIn(lane);
    if (speech.empty())
        return 0;
    const float sample = speech.front();
    speech.pop_front();
    ++speechRendered_;
    return sample;
}

float Mixer::nextReceived() {
    if (speechQueued(Lane::Radio) > 0)
        return receivedSpeechBoost * nextSpeech(Lane::Radio) + burst_.next();
    // A carrier quiets an FM receiver, so there is no hiss under a burst.
    if (burst_.sounding())
        return burst_.next();
    if (tailLeft_ > 0) {
        --tailLeft_;
        return tailLevel_ * hiss_.next();
    }
    return squelchOpen_ ? hiss_.next() : 0;
}

void Mixer::render(std::span<float> out) {
    if (muted_) {
        std::fill(out.begin(), out.end(), 0.0F);
        return;
    }
    for (float& sample : out) {
        sample = receivedLevel * gain_ * nextReceived() + beepLevel * beep_.next() +
                 roomLevel * nextSpeech(Lane::Room);
        if (alarm_)
            sample += alarmLevel * alarmSample(*alarm_, alarmElapsed_++);
        sample = std::clamp(sample, -1.0F, 1.0F);
    }
}

} // namespace kanal16::audio
