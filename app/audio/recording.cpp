#include "app/audio/recording.h"

#include <algorithm>
#include <numeric>

namespace kanal16::audio {
namespace {

double agreementOf(const Samples& a, const Samples& b) {
    return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
}

} // namespace

double Recording::seconds() const {
    return channels.empty() ? 0 : static_cast<double>(channels.front().size()) / sampleRate;
}

Samples Recording::mono() const {
    if (channels.empty())
        return {};
    const Samples& loudest =
        *std::max_element(channels.begin(), channels.end(),
                          [](const auto& a, const auto& b) { return agreementOf(a, a) < agreementOf(b, b); });
    const double threshold = agreementOf(loudest, loudest) / 4;

    Samples mean(loudest.size());
    float count = 0;
    for (const Samples& channel : channels) {
        if (agreementOf(channel, loudest) < threshold)
            continue;
        ++count;
        for (std::size_t i = 0; i < mean.size(); ++i)
            mean[i] += (channel[i] - mean[i]) / count;
    }
    return mean;
}

} // namespace kanal16::audio
