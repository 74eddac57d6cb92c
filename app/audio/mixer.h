#pragma once

#include "app/audio/tones.h"
#include "core/dsc/call.h"

#include <optional>
#include <span>

namespace kanal16::audio {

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

    /// The volume knob, from 0 to 1. It governs what is received; alarms and beeps keep their loudness.
    void setVolume(double volume);
    /// Mutes alarms too. An alarm or hiss that is still on comes back afterwards.
    void setMuted(bool muted);

    /// Ends the sounds that are worth hearing only now: beeps, bursts and the squelch tail.
    void dropPassingSounds();
    /// Ends the alarm and the hiss as well.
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

    float nextReceived();

    std::optional<radio::Alarm> alarm_;
    std::size_t alarmElapsed_ = 0;
    Clip beep_;
    Clip burst_;
    Hiss hiss_;
    bool squelchOpen_ = false;
    int tailLeft_ = 0;
    float gain_ = 0.25F;
    bool muted_ = false;
};

} // namespace kanal16::audio
