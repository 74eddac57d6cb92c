#pragma once

#include "app/audio/recording.h"

#include <memory>
#include <span>

struct soxr;

namespace kanal16::audio {

/// Changes the rate of mono sound that comes in pieces. The result does not depend on how they are cut.
class Resampler {
public:
    Resampler(double fromRate, double toRate);

    /// Keeps the last few milliseconds back until more comes, or until finish().
    Samples add(std::span<const float> samples);
    Samples finish();

private:
    Samples convert(const float* samples, std::size_t count);

    double ratio_;
    std::unique_ptr<soxr, void (*)(soxr*)> state_;
};

Samples resampled(std::span<const float> samples, double fromRate, double toRate);

} // namespace kanal16::audio
