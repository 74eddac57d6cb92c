#pragma once

#include "core/maritime/clock.h"

#include <span>
#include <vector>

namespace kanal16 {

/// Cuts transmissions out of an open microphone's sound, by the push-to-talk key. A transmission begins a
/// moment before the key went down, and ends when the word that was being said at its release has.
class TalkGate {
public:
    explicit TalkGate(int sampleRate) : sampleRate_(sampleRate) {}

    /// `echo` says that the program's own loudspeaker was speaking meanwhile. That sound, and what follows
    /// until it has died away, is taken as silence.
    void add(std::span<const float> samples, bool echo);
    void keyDown();
    void keyUp();
    /// Forgets the transmission.
    void reset();

    enum class State { Idle, Keyed, Trailing, Complete };
    State state() const { return state_; }

    /// The transmission so far.
    const std::vector<float>& sound() const { return sound_; }
    /// Whether the learner was speaking already when the key went down.
    bool startedEarly() const;
    /// Not even a room's noise came in: the microphone is muted, or the system withholds its sound.
    bool isDead() const { return !anySound_; }

private:
    std::size_t samplesIn(Millis length) const { return length.count() * sampleRate_ / 1000; }
    /// Of each 20 ms.
    std::vector<float> loudnessOf(std::span<const float> samples) const;
    /// Halfway between the room's noise and the learner's voice, as the ear counts.
    float speechThreshold() const;
    bool tailHasEnded() const;

    int sampleRate_;
    State state_ = State::Idle;
    std::vector<float> recent_; ///< the last second before the key
    std::vector<float> sound_;
    std::size_t releasedAt_ = 0;
    std::size_t deafFor_ = 0;
    float threshold_ = 0;
    bool anySound_ = false;
};

} // namespace kanal16
