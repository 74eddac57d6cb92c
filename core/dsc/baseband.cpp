#include "core/dsc/baseband.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <numbers>

namespace kanal16::dsc {
namespace {

/// A windowed-sinc low-pass, tabled for output instants that fall between two input samples.
class BandFilter {
public:
    static constexpr int phaseCount = 32;

    explicit BandFilter(int sampleRate) : reach_(static_cast<std::size_t>(reachSeconds * sampleRate) + 1) {
        for (int phase = 0; phase < phaseCount; ++phase) {
            for (std::size_t tap = 0; tap < length(); ++tap) {
                const double offset = static_cast<double>(tap) - static_cast<double>(reach_) -
                                      static_cast<double>(phase) / phaseCount;
                taps_.push_back(static_cast<float>(response(offset / sampleRate) / sampleRate));
            }
        }
    }

    std::size_t reach() const { return reach_; }
    std::size_t length() const { return 2 * reach_ + 1; }
    const float* taps(std::size_t phase) const { return &taps_[phase * length()]; }

private:
    /// Passes the tones' main sidebands, and has died away where hum and a steady offset land.
    static constexpr double cutoffHertz = 1100;
    static constexpr double reachSeconds = 0.0015;

    static double response(double seconds) {
        if (std::abs(seconds) >= reachSeconds)
            return 0;
        const double angle = 2 * std::numbers::pi * cutoffHertz * seconds;
        const double window = 1 + std::cos(std::numbers::pi * seconds / reachSeconds);
        return cutoffHertz * window * (angle == 0 ? 1 : std::sin(angle) / angle);
    }

    std::size_t reach_;
    std::vector<float> taps_;
};

/// With `margin` zeros at both ends.
Baseband shiftedDown(std::span<const float> samples, int sampleRate, std::size_t margin) {
    // Some programs write floats on the scale of 16-bit integers; anything beyond is damage.
    constexpr float loudest = 32768;
    const std::complex<double> step = std::polar(1.0, -2 * std::numbers::pi * centreHertz / sampleRate);
    std::complex<double> oscillator = 1;
    Baseband shifted(samples.size() + 2 * margin);
    for (std::size_t i = 0; i < samples.size(); ++i) {
        if (std::abs(samples[i]) <= loudest)
            shifted[margin + i] = std::complex<float>(oscillator) * samples[i];
        oscillator *= step;
    }
    return shifted;
}

} // namespace

Baseband toBaseband(std::span<const float> samples, int sampleRate) {
    const BandFilter filter(sampleRate);
    const Baseband shifted = shiftedDown(samples, sampleRate, filter.reach());
    Baseband signal(std::uint64_t{samples.size()} * basebandRate / sampleRate);
    for (std::size_t i = 0; i < signal.size(); ++i) {
        const std::uint64_t instant = std::uint64_t{i} * sampleRate * BandFilter::phaseCount / basebandRate;
        const std::complex<float>* input = &shifted[instant / BandFilter::phaseCount];
        const float* taps = filter.taps(instant % BandFilter::phaseCount);
        std::complex<float> sum;
        for (std::size_t tap = 0; tap < filter.length(); ++tap)
            sum += input[tap] * taps[tap];
        signal[i] = sum;
    }
    return signal;
}

Baseband tilted(const Baseband& signal, float tilt) {
    const auto gain = static_cast<float>(tilt / (2 * std::sin(toneOffset)));
    Baseband result = signal;
    for (std::size_t i = 1; i + 1 < signal.size(); ++i) {
        const std::complex<float> slope = signal[i + 1] - signal[i - 1];
        result[i] += gain * std::complex(slope.imag(), -slope.real());
    }
    return result;
}

Baseband levelled(Baseband signal) {
    constexpr std::size_t reach = 4 * samplesPerBit;
    constexpr float silence = 1e-10F;
    std::vector<float> power(signal.size());
    std::transform(signal.begin(), signal.end(), power.begin(), [](auto value) { return std::norm(value); });
    const std::vector<float> nearby = movingSums<double>(power, reach);
    for (std::size_t i = 0; i < signal.size(); ++i)
        signal[i] /= std::sqrt(std::max({nearby[i], power[i], silence}));
    return signal;
}

} // namespace kanal16::dsc
