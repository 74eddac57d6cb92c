#pragma once

#include "app/audio/tones.h"

#include <algorithm>
#include <cmath>
#include <span>

namespace kanal16::audio {

inline std::span<const float> between(const Samples& sound, int fromMillis, int toMillis) {
    constexpr int perMilli = speakerRate / 1000;
    return std::span(sound).subspan(fromMillis * perMilli, (toMillis - fromMillis) * perMilli);
}

inline float peakOf(std::span<const float> sound) {
    float peak = 0;
    for (const float sample : sound)
        peak = std::max(peak, std::abs(sample));
    return peak;
}

/// From the rising zero crossings; 0 for silence.
inline double hertzOf(std::span<const float> sound) {
    int cycles = 0;
    for (std::size_t i = 1; i < sound.size(); ++i)
        cycles += sound[i - 1] <= 0 && sound[i] > 0 ? 1 : 0;
    return static_cast<double>(cycles) * speakerRate / static_cast<double>(sound.size());
}

} // namespace kanal16::audio
