#include "app/audio/resampler.h"

#include <soxr.h>

#include <cmath>
#include <stdexcept>

namespace kanal16::audio {

Resampler::Resampler(double fromRate, double toRate)
    : ratio_(toRate / fromRate),
      state_(fromRate > 0 && toRate > 0 ? soxr_create(fromRate, toRate, 1, nullptr, nullptr, nullptr, nullptr)
                                        : nullptr,
             soxr_delete) {
    if (!state_)
        throw std::invalid_argument("Sound cannot be converted between these sample rates.");
}

Samples Resampler::convert(const float* samples, std::size_t count) {
    const double due = static_cast<double>(count) * ratio_ + soxr_delay(state_.get());
    Samples converted(static_cast<std::size_t>(std::ceil(due)) + 2);
    std::size_t made = 0;
    if (const soxr_error_t error =
            soxr_process(state_.get(), samples, count, nullptr, converted.data(), converted.size(), &made))
        throw std::runtime_error(error);
    converted.resize(made);
    return converted;
}

Samples Resampler::add(std::span<const float> samples) {
    // To the library, a null pointer means the end.
    return samples.empty() ? Samples{} : convert(samples.data(), samples.size());
}

Samples Resampler::finish() {
    return convert(nullptr, 0);
}

Samples resampled(std::span<const float> samples, double fromRate, double toRate) {
    if (fromRate == toRate)
        return {samples.begin(), samples.end()};
    Resampler resampler(fromRate, toRate);
    Samples converted = resampler.add(samples);
    const Samples rest = resampler.finish();
    converted.insert(converted.end(), rest.begin(), rest.end());
    return converted;
}

} // namespace kanal16::audio
