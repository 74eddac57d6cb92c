#include "app/hearing/whisper/encoder.h"

#include "core/hearing/network.h"

#include <algorithm>
#include <cmath>

namespace kanal16::hearing {
namespace {

constexpr std::size_t windowMoments = windowFrames / momentFrames;
/// Silence is much the same all through, so one of its moments stands for so many.
constexpr std::size_t silenceStride = 10;
constexpr std::size_t bandMoments = 20;
/// Each convolution looks at a frame and at its two neighbours.
constexpr std::size_t taps = 3;

std::size_t silentPlacesAfter(std::size_t moments) {
    return (windowMoments - moments) / silenceStride;
}

} // namespace

Encoder::Encoder(Weights& weights, const WhisperShape& shape, ThreadPool& pool)
    : pool_(pool), firstConvolution_(weights, "model.encoder.conv1", taps * melBands, shape.width),
      secondConvolution_(weights, "model.encoder.conv2", taps * shape.width, shape.width),
      places_(weights.read("model.encoder.embed_positions.weight", windowMoments, shape.width)),
      lastNorm_(weights, "model.encoder.layer_norm", shape.width), own_(shape.width) {
    for (std::size_t layer = 0; layer < shape.layers; ++layer) {
        const std::string name = layerName("encoder", layer);
        layers_.push_back({{weights, name + "self_attn", shape.width},
                           {weights, name + "self_attn", shape.width},
                           {weights, name, shape.width}});
        forDecoder_.emplace_back(weights, layerName("decoder", layer) + "encoder_attn", shape.width);
        encoded_.memories.emplace_back(shape.width);
    }
    encode({windowFrames, std::vector<float>(melBands * windowFrames, levelledSilence)});
}

const Encoded& Encoder::encode(const Mel& mel) {
    moments_ = mel.frames / momentFrames;
    const std::size_t places = moments_ + silentPlacesAfter(moments_);
    encoded_.shares = Rows(1, inWholePanels(places));
    const std::span shares = encoded_.shares[0];
    std::ranges::fill(shares.subspan(moments_), std::log(float{silenceStride}));
    std::ranges::fill(shares.subspan(places), never);

    bands_.clear();
    for (std::size_t first = 0; first < moments_; first += bandMoments)
        bands_.push_back({first});
    eachBand([&](Band& band, ThreadPool& alone) {
        band.x = convolved(mel, band.first, std::min(bandMoments, moments_ - band.first), alone);
        band.normal = layers_.front().asking.norm.of(band.x);
    });
    for (std::size_t at = 0; at < layers_.size(); ++at) {
        const Layer& layer = layers_[at];
        const Norm& nextNorm = at + 1 < layers_.size() ? layers_[at + 1].asking.norm : lastNorm_;
        fill(own_, layer.projection, at);
        eachBand([&](Band& band, ThreadPool& alone) {
            const Rows recalled =
                own_.recall(layer.asking.query.of(band.normal, alone), encoded_.shares, alone);
            band.x += layer.asking.out.of(recalled, alone);
            layer.feedForward.addTo(band.x, alone);
            band.normal = nextNorm.of(band.x);
        });
    }
    for (std::size_t at = 0; at < forDecoder_.size(); ++at)
        fill(encoded_.memories[at], forDecoder_[at], layers_.size() + at);
    return encoded_;
}

void Encoder::eachBand(const std::function<void(Band&, ThreadPool&)>& work) {
    pool_.share(bands_.size(), [&](std::size_t band) {
        ThreadPool alone;
        work(bands_[bands_.size() - 1 - band], alone);
    });
}

Rows Encoder::convolved(const Mel& mel, std::size_t first, std::size_t count, ThreadPool& pool) const {
    // Frames before the start wrap around to beyond the end. Both count as zeros.
    const std::size_t firstFrame = first * momentFrames - 1;
    Rows around(count * momentFrames + 1, taps * melBands);
    for (std::size_t row = 0; row < around.count(); ++row) {
        for (std::size_t at = 0; at < around.width(); ++at) {
            const std::size_t frame = firstFrame + row + at % taps - 1;
            around[row][at] = frame < mel.frames ? mel.at(at / taps, frame) : 0;
        }
    }
    Rows frames = firstConvolution_.of(around, pool);
    kernels::gelu(frames.all());
    if (first == 0)
        std::ranges::fill(frames[0], 0);

    around = Rows(count, taps * frames.width());
    for (std::size_t row = 0; row < count; ++row) {
        for (std::size_t at = 0; at < around.width(); ++at)
            around[row][at] = frames[row * momentFrames + at % taps][at / taps];
    }
    Rows x = secondConvolution_.of(around, pool);
    kernels::gelu(x.all());
    kernels::add(x.all(), places_[first].data());
    return x;
}

void Encoder::fill(KeyValueCache& cache, const KeyValueProjection& projection, std::size_t turn) {
    // The first sound is the constructor's silence.
    if (turn == silences_.size())
        silences_.push_back(sampled(projection));
    const Silence& silence = silences_[turn];
    const std::size_t rest = silentPlacesAfter(moments_), passed = silence.keys.count() - rest;
    cache.resize(moments_ + rest);
    eachBand([&](Band& band, ThreadPool& alone) { projection.put(band.normal, cache, band.first, alone); });
    for (std::size_t at = 0; at < rest; ++at)
        cache.put(moments_ + at, silence.keys[passed + at], silence.values[passed + at]);
}

Encoder::Silence Encoder::sampled(const KeyValueProjection& projection) const {
    Rows samples(windowMoments / silenceStride, places_.width());
    for (std::size_t row = 0; row < samples.count(); ++row) {
        const std::size_t moment = (row + 1) * silenceStride - 1;
        std::ranges::copy(bands_[moment / bandMoments].normal[moment % bandMoments], samples[row].begin());
    }
    return {projection.key.of(samples, pool_), projection.value.of(samples, pool_)};
}

} // namespace kanal16::hearing
