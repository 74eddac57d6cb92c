#pragma once

#include <cmath>
#include <numbers>
#include <numeric>
#include <span>
#include <vector>

namespace kanal16::test {

inline constexpr int toneRate = 16'000;

inline std::vector<float> tone(int millis, double peak, double hertz = 440) {
    std::vector<float> sound(millis * toneRate / 1000);
    for (std::size_t i = 0; i < sound.size(); ++i)
        sound[i] = static_cast<float>(peak * std::sin(2 * std::numbers::pi * hertz * i / toneRate));
    return sound;
}

/// The root of the mean square.
inline double loudnessOf(std::span<const float> sound) {
    return sound.empty()
               ? 0
               : std::sqrt(std::inner_product(sound.begin(), sound.end(), sound.begin(), 0.0) / sound.size());
}

/// For how many milliseconds the sound is that of a voice, and not that of a quiet room.
inline int millisOfVoice(std::span<const float> sound) {
    constexpr std::size_t frame = toneRate / 100;
    int millis = 0;
    for (; sound.size() >= frame; sound = sound.subspan(frame))
        millis += loudnessOf(sound.first(frame)) > 0.05 ? 10 : 0;
    return millis;
}

} // namespace kanal16::test
