#pragma once

#include "app/hearing/whisper/encoder.h"
#include "core/hearing/network.h"

namespace kanal16::hearing {

class Decoder {
public:
    Decoder(Weights& weights, const WhisperShape& shape, Crew& crew);

    void forgetSteps() { parents_.clear(); }
    /// As Network::decode.
    std::vector<Prediction> decode(std::span<const Step> steps, const Encoded& sound);

private:
    struct Layer {
        Asking askingText;
        Telling tellingText;
        Asking askingSound;
        FeedForward feedForward;
        Memory text;
    };

    /// Takes the steps into the tree. `seen` gets a row for each, with a share for its own line alone.
    Rows embedded(std::span<const Step> steps, Rows& seen);
    void addAttention(std::size_t layer, const std::vector<Rows>& byHead);

    Crew& crew_;
    WhisperShape shape_;
    Linear tokens_;
    Rows places_;
    std::vector<Layer> layers_;
    Norm lastNorm_;
    std::vector<int> parents_; ///< of each step so far
    Rows logChances_, attention_;
};

} // namespace kanal16::hearing
