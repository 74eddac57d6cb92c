#pragma once

#include "app/audio/tones.h"
#include "core/dsc/call.h"

#include <array>
#include <deque>
#include <optional>
#include <span>

namespace kanal16::audio {

enum class Lane {
    Radio, ///< received by the set, so its volume knob applies
    Room,  ///< the examiner, or a recording played back
};

/// All that the set's loudspeaker gives out, as samples at speakerRate. Its time passes only in render().
class Mixer {
public:
    /// Naming the alarm that already sounds does not start it again.
    void setAlarm(std::optional<radio::Alarm> alarm);
    void beep(radio::Beep beep);

    void setHiss(bool open) { squelchOpen_ = open; }
    /// The crash as a carrier drops. It waits for a burst to end.
    void squelchTail();
    /// Takes the place of a burst that still sounds, as a receiver hears one signal at a time.
    void playBurst(const dsc::Message& message);

    /// From 0, which leaves it out, to 1.
    void setSquelchTailLevel(double level);

    /// Speech comes in pieces, each played after the one before.
    void queueSpeech(Lane lane, const Samples& samples);
    void stopSpeech(Lane lane) { speechIn(lane).clear(); }
    /// In samples.
    std::size_t speechQueued(Lane lane) const { return speech_[static_cast<std::size_t>(lane)].size(); }
    /// Grows whenever speech is rendered, in either lane.
    std::size_t speechRendered() const { return speechRendered_; }

    /// The volume knob, from 0 to 1. It governs what is received; alarms and beeps keep their loudness.
    void setVolume(double volume);
    /// Mutes alarms too. An alarm or hiss that is still on comes back afterwards.
    void setMuted(bool muted);
    bool isMuted() const { return muted_; }

    /// Ends the sounds that are worth hearing only now: beeps, bursts, speech and the squelch tail.
    void dropPassingSounds();
    /// Ends all that comes from the set, the alarm and the hiss too.
    void silence();

    /// True when render() would give nothing but zeros from here on.
    bool isSilent() const;
    void render(std::span<float> out);

private:
    struct Clip {
        Samples samples;
        std::size_t played = 0;

        bool sounding() const { return played < samples.size(); }
        float next() { return sounding() ? samples[played++] : 0; }
    };

    std::deque<float>& speechIn(Lane lane) { return speech_[static_cast<std::size_t>(lane)]; }
    float nextSpeech(Lane lane);
    float nextReceived();

    std::optional<radio::Alarm> alarm_;
    std::size_t alarmElapsed_ = 0;
    Clip beep_;
    Clip burst_;
    Hiss hiss_;
    bool squelchOpen_ = false;
    int tailLeft_ = 0;
    float tailLevel_ = 1;
    std::array<std::deque<float>, 2> speech_;
    std::size_t speechRendered_ = 0;
    float gain_ = 0.25F;
    bool muted_ = false;
};

} // namespace kanal16::audio
