#include "core/hearing/mel.h"

#include "core/hearing/ears.h"

#include <kissfft.hh>

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>
#include <numeric>

namespace kanal16::hearing {
namespace {

constexpr std::size_t windowSamples = 400;
constexpr std::size_t spectrumBins = windowSamples / 2;
/// Whisper keeps 80 dB below the loudest value, and scales that to a span of 2.
constexpr float keptSpan = 2;
constexpr float leastPower = 1e-10F;

struct MelFilter {
    std::size_t firstBin = 0;
    std::vector<float> weights;
};

/// Slaney's scale: linear up to 1 kHz, logarithmic above.
std::vector<MelFilter> melFilters() {
    const double logStep = std::log(6.4) / 27;
    const double highest = 15 + std::log(hearingRate / 2000.0) / logStep;
    const auto hertzOf = [&](std::size_t edge) {
        const double mel = highest * edge / (melBands + 1);
        return mel < 15 ? mel * 1000 / 15 : 1000 * std::exp((mel - 15) * logStep);
    };
    std::vector<MelFilter> filters(melBands);
    for (std::size_t band = 0; band < melBands; ++band) {
        const double low = hertzOf(band), middle = hertzOf(band + 1), high = hertzOf(band + 2);
        MelFilter& filter = filters[band];
        for (std::size_t bin = 0; bin < spectrumBins; ++bin) {
            const double hertz = 1.0 * bin * hearingRate / windowSamples;
            const double height = std::min((hertz - low) / (middle - low), (high - hertz) / (high - middle));
            if (height > 0)
                filter.weights.push_back(static_cast<float>(height * 2 / (high - low)));
            else if (filter.weights.empty())
                filter.firstBin = bin + 1;
        }
    }
    return filters;
}

std::array<float, windowSamples> hannWindow() {
    std::array<float, windowSamples> window{};
    for (std::size_t i = 0; i < windowSamples; ++i)
        window[i] = static_cast<float>(0.5 - 0.5 * std::cos(2 * std::numbers::pi * i / windowSamples));
    return window;
}

float scaledLog(float power) {
    return (std::log10(std::max(power, leastPower)) + 4) / 4;
}

} // namespace

Mel melOf(std::span<const float> samples, std::size_t frames) {
    static const std::vector<MelFilter> filters = melFilters();
    static const auto window = hannWindow();
    const kissfft<float> fourier(spectrumBins, false);

    Mel mel{frames, std::vector<float>(melBands * frames, scaledLog(0))};
    std::array<float, windowSamples> cut{};
    std::array<std::complex<float>, spectrumBins> spectrum{};
    std::array<float, spectrumBins> power{};
    for (std::size_t frame = 0; frame < std::min(frames, samples.size() / frameSamples + 3); ++frame) {
        for (std::size_t i = 0; i < windowSamples; ++i) {
            // Before the start the sound is mirrored.
            const std::size_t late = frame * frameSamples + i;
            const std::size_t at = std::max(late, spectrumBins) - std::min(late, spectrumBins);
            cut[i] = at < samples.size() ? samples[at] * window[i] : 0;
        }
        fourier.transform_real(cut.data(), spectrum.data());
        std::transform(spectrum.begin(), spectrum.end(), power.begin(),
                       [](auto bin) { return std::norm(bin); });
        for (std::size_t band = 0; band < melBands; ++band) {
            const MelFilter& filter = filters[band];
            mel.values[band * frames + frame] = scaledLog(std::inner_product(
                filter.weights.begin(), filter.weights.end(), power.begin() + filter.firstBin, 0.0F));
        }
    }
    const float least = *std::max_element(mel.values.begin(), mel.values.end()) - keptSpan;
    for (float& value : mel.values)
        value = std::max(value, least);
    return mel;
}

Mel levelled(Mel mel) {
    const float shift = levelledSilence + keptSpan - *std::max_element(mel.values.begin(), mel.values.end());
    for (float& value : mel.values)
        value += shift;
    return mel;
}

} // namespace kanal16::hearing
