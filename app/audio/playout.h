#pragma once

#include "app/audio/mixer.h"
#include "app/audio/sound_output.h"
#include "core/maritime/clock.h"

#include <optional>

namespace kanal16::audio {

/// Carries a mixer's sound to an output, which it holds open only while there is something to hear.
class Playout {
public:
    Playout(Mixer& mixer, SoundOutput& output) : mixer_(mixer), output_(output) {}

    /// Tops the output up. Returns when to call again; nothing when that can wait for the next sound.
    std::optional<Millis> feed();

    bool isOpen() const { return open_; }
    /// Whether the output could not be opened, or stopped taking sound, when it was last needed.
    bool hasFailed() const { return failed_; }

private:
    void close();
    std::optional<Millis> giveUp();

    Mixer& mixer_;
    SoundOutput& output_;
    bool open_ = false;
    bool failed_ = false;
    Millis stalledFor_{0};
    std::size_t silentSamples_ = 0;
};

} // namespace kanal16::audio
