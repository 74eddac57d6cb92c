#pragma once

#include "core/dsc/modem.h"

#include <complex>
#include <numbers>
#include <span>
#include <vector>

namespace kanal16::dsc {

/// The modem's band moved down to 0 Hz, at a rate that no longer depends on the recording.
using Baseband = std::vector<std::complex<float>>;

inline constexpr int samplesPerBit = 8;
inline constexpr int basebandRate = baud * samplesPerBit;
inline constexpr int centreHertz = (oneHertz + zeroHertz) / 2;
/// How far each tone lies from the centre, in radians a baseband sample.
inline constexpr double toneOffset = 2 * std::numbers::pi * (zeroHertz - centreHertz) / basebandRate;

Baseband toBaseband(std::span<const float> samples, int sampleRate);

/// Scales the upper tone by 1 + tilt and the lower by 1 - tilt, which undoes a radio's emphasis.
Baseband tilted(const Baseband& signal, float tilt);

/// Brings every stretch to the same power, so that a crash of static counts no more than the call beside it.
Baseband levelled(Baseband signal);

/// Each value replaced by the sum of those within `reach` places of it.
template <typename Sum, typename Value>
std::vector<Value> movingSums(const std::vector<Value>& values, std::size_t reach) {
    std::vector<Value> sums(values.size());
    Sum sum{};
    for (std::size_t i = 0; i < values.size() + reach; ++i) {
        if (i < values.size())
            sum += values[i];
        if (i > 2 * reach)
            sum -= values[i - 2 * reach - 1];
        if (i >= reach)
            sums[i - reach] = static_cast<Value>(sum);
    }
    return sums;
}

} // namespace kanal16::dsc
