#include "app/audio/playout.h"

namespace kanal16::audio {
namespace {

constexpr Millis feedInterval{15};
/// A wireless loudspeaker may take seconds to wake.
constexpr Millis longestStall{3000};
constexpr Millis retryInterval{2000};
/// Lets the last sound leave the buffers, and saves opening the device for each key of a sequence.
constexpr std::size_t lingerSamples = 2 * speakerRate;

} // namespace

std::optional<Millis> Playout::feed() {
    if (!open_) {
        if (mixer_.isSilent())
            return std::nullopt;
        open_ = output_.open();
        if (!open_)
            return giveUp();
    }

    Samples samples(output_.room());
    if (samples.empty()) {
        stalledFor_ += feedInterval;
        return stalledFor_ < longestStall ? feedInterval : giveUp();
    }
    stalledFor_ = {};
    failed_ = false;
    silentSamples_ = mixer_.isSilent() ? silentSamples_ + samples.size() : 0;
    mixer_.render(samples);
    output_.write(samples);
    if (silentSamples_ < lingerSamples)
        return feedInterval;
    close();
    return std::nullopt;
}

void Playout::close() {
    if (open_)
        output_.close();
    open_ = false;
    stalledFor_ = {};
    silentSamples_ = 0;
}

std::optional<Millis> Playout::giveUp() {
    close();
    failed_ = true;
    mixer_.dropPassingSounds();
    return mixer_.isSilent() ? std::nullopt : std::optional(retryInterval);
}

} // namespace kanal16::audio
