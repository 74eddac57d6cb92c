#pragma once

#include <cstddef>
#include <span>

namespace kanal16::audio {

/// Somewhere to send mono samples at speakerRate.
class SoundOutput {
public:
    virtual ~SoundOutput() = default;

    /// Whether there is a device to open.
    virtual bool exists() const = 0;
    virtual bool open() = 0;
    virtual void close() = 0;

    /// How many samples write() takes now. A device that has gone away takes none.
    virtual std::size_t room() const = 0;
    virtual void write(std::span<const float> samples) = 0;
};

} // namespace kanal16::audio
