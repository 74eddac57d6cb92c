#include "app/hearing/whisper/decoder.h"

#include <algorithm>

namespace kanal16::hearing {

Decoder::Decoder(Weights& weights, const WhisperShape& shape, ThreadPool& pool)
    : pool_(pool), shape_(shape), tokens_(weights, "model.decoder.embed_tokens", shape.width, shape.tokens),
      places_(weights.read("model.decoder.embed_positions.weight", longestText, shape.width)),
      lastNorm_(weights, "model.decoder.layer_norm", shape.width) {
    for (std::size_t layer = 0; layer < shape.layers; ++layer) {
        const std::string name = layerName("decoder", layer);
        layers_.push_back({{weights, name + "self_attn", shape.width},
                           {weights, name + "self_attn", shape.width},
                           {weights, name + "encoder_attn", shape.width},
                           {weights, name, shape.width},
                           KeyValueCache(shape.width)});
    }
}

Rows Decoder::embedded(std::span<const DecoderStep> steps, Rows& seen) {
    Rows x(steps.size(), shape_.width);
    seen = Rows(steps.size(), inWholePanels(parents_.size() + steps.size()));
    std::ranges::fill(seen.all(), never);
    for (std::size_t row = 0; row < steps.size(); ++row) {
        parents_.push_back(steps[row].after);
        std::size_t line = 0;
        for (int step = static_cast<int>(parents_.size()) - 1; step != DecoderStep::none;
             step = parents_[step], ++line)
            seen[row][step] = 0;
        tokens_.copyWeights(steps[row].token, x[row]);
        kernels::add(x[row], places_[std::min(line, longestText) - 1].data());
    }
    return x;
}

void Decoder::addAttention(std::size_t layer, const std::vector<Rows>& byHead) {
    for (const auto& following : shape_.followingHeads) {
        if (following.first == layer)
            attention_ += byHead.at(following.second);
    }
}

std::vector<Prediction> Decoder::decode(std::span<const DecoderStep> steps, const Encoded& sound) {
    const std::size_t known = parents_.size();
    Rows seen;
    Rows x = embedded(steps, seen);
    attention_ = Rows(steps.size(), sound.shares.width());
    std::vector<Rows> byHead;
    for (std::size_t at = 0; at < layers_.size(); ++at) {
        Layer& layer = layers_[at];
        const Rows normal = layer.askingText.norm.of(x);
        layer.text.resize(parents_.size());
        layer.textKeys.put(normal, layer.text, known, pool_);
        x += layer.askingText.out.of(layer.text.recall(layer.askingText.query.of(normal, pool_), seen, pool_),
                                     pool_);

        const Rows queries = layer.askingSound.query.of(layer.askingSound.norm.of(x), pool_);
        x +=
            layer.askingSound.out.of(sound.memories[at].recall(queries, sound.shares, pool_, &byHead), pool_);
        addAttention(at, byHead);
        layer.feedForward.addTo(x, pool_);
    }

    std::vector<std::size_t> predicting;
    for (std::size_t row = 0; row < steps.size(); ++row) {
        if (steps[row].predicts)
            predicting.push_back(row);
    }
    Rows last(predicting.size(), shape_.width);
    for (std::size_t row = 0; row < last.count(); ++row)
        std::ranges::copy(x[predicting[row]], last[row].begin());
    logChances_ = tokens_.of(lastNorm_.of(std::move(last)), pool_);
    pool_.share(predicting.size(), [&](std::size_t row) { kernels::logSoftmax(logChances_[row]); });
    std::vector<Prediction> predictions;
    predictions.reserve(predicting.size());
    for (std::size_t row = 0; row < predicting.size(); ++row)
        predictions.push_back({logChances_[row], attention_[predicting[row]]});
    return predictions;
}

} // namespace kanal16::hearing
