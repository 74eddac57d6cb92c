#pragma once

#include "app/hearing/openvino/weights.h"

#include <openvino/core/model.hpp>

namespace kanal16::hearing {

/// The sizes of one Whisper model. Encoder and decoder are alike in them.
struct WhisperShape {
    std::size_t width = 0;
    std::size_t layers = 0;
    std::size_t heads = 0;
    /// The layers and heads whose attention follows the speech.
    std::vector<std::pair<std::size_t, std::size_t>> followingHeads;
};

/// Works only on the start of the window, and takes the rest as it was worked out for silence. A row of the
/// rest may stand for several: its share is the logarithm of how many.
///
/// In: the spectrogram [1, bands, frames]; each row's share; then, for each set of keys or values, its rows
/// for the rest. Out: the same sets' rows for the start; then the keys and the values for each layer of the
/// decoder.
std::shared_ptr<ov::Model> encoderGraph(Weights& weights, const WhisperShape& shape);

/// In: tokens; their places in the text; a mask [tokens, earlier + tokens]; which of them predict; the
/// shares; then for each layer the encoder's keys and values; then for each layer the earlier tokens' keys
/// and values. Out: log-chances; attention; then for each layer the new tokens' keys and values.
std::shared_ptr<ov::Model> decoderGraph(Weights& weights, const WhisperShape& shape);

} // namespace kanal16::hearing
