#pragma once

#include "app/hearing/whisper/encoder.h"
#include "core/hearing/network.h"

namespace kanal16::hearing {

class Decoder {
public:
    Decoder(Weights& weights, const WhisperShape& shape, ThreadPool& pool);

    void forgetSteps() { parents_.clear(); }
    /// As Network::decode.
    std::vector<Prediction> decode(std::span<const DecoderStep> steps, const Encoded& sound);

private:
    struct Layer {
        QueryProjection askingText;
        KeyValueProjection textKeys;
        QueryProjection askingSound;
        FeedForward feedForward;
        KeyValueCache text;
    };

    /// Takes the steps into the tree. `seen` gets a row for each, with a share for its own line alone.
    Rows embedded(std::span<const DecoderStep> steps, Rows& seen);
    void addAttention(std::size_t layer, const std::vector<Rows>& byHead);

    ThreadPool& pool_;
    WhisperShape shape_;
    Linear tokens_;
    Rows places_;
    std::vector<Layer> layers_;
    Norm lastNorm_;
    std::vector<int> parents_; ///< of each step so far
    Rows logChances_, attention_;
};

} // namespace kanal16::hearing
