#pragma once

#include <span>
#include <vector>

namespace kanal16::hearing {

/// Samples from one frame of a spectrogram to the next: 10 ms.
inline constexpr std::size_t frameSamples = 160;
inline constexpr std::size_t melBands = 80;

/// Whisper's log-mel spectrogram, band after band.
struct Mel {
    std::size_t frames = 0;
    std::vector<float> values;

    float at(std::size_t band, std::size_t frame) const { return values[band * frames + frame]; }
};

/// Silence fills the frames after the last sample.
Mel melOf(std::span<const float> samples, std::size_t frames);

/// The value of silence in a levelled spectrogram.
inline constexpr float levelledSilence = -0.7F;

/// As if the sound had been recorded at one standard loudness.
Mel levelled(Mel mel);

} // namespace kanal16::hearing
