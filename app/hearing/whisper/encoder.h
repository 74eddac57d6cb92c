#pragma once

#include "app/hearing/whisper/layers.h"
#include "core/hearing/mel.h"

namespace kanal16::hearing {

/// A sound, as the decoder attends to it.
struct Encoded {
    std::vector<KeyValueCache> memories; ///< for each of its layers
    Rows shares;
};

/// Works only on the start of the window, and takes the rest as it was worked out once for silence.
class Encoder {
public:
    Encoder(Weights& weights, const WhisperShape& shape, ThreadPool& pool);

    /// It lasts until the next call.
    const Encoded& encode(const Mel& mel);

private:
    struct Layer {
        QueryProjection asking;
        KeyValueProjection projection;
        FeedForward feedForward;
    };
    /// What one memory holds for a silent window, at every few moments.
    struct Silence {
        Rows keys, values;
    };
    /// A few moments, which one thread takes through a layer while they are in its cache.
    struct Band {
        std::size_t first = 0;
        Rows x, normal;
    };

    void eachBand(const std::function<void(Band&, ThreadPool&)>& work);
    Rows convolved(const Mel& mel, std::size_t first, std::size_t count, ThreadPool& pool) const;
    /// With the bands, and with the silence that belongs to this turn.
    void fill(KeyValueCache& cache, const KeyValueProjection& projection, std::size_t turn);
    Silence sampled(const KeyValueProjection& projection) const;

    ThreadPool& pool_;
    Linear firstConvolution_, secondConvolution_;
    Rows places_;
    std::vector<Layer> layers_;
    Norm lastNorm_;
    std::vector<KeyValueProjection> forDecoder_;
    std::vector<Silence> silences_;
    std::vector<Band> bands_;
    std::size_t moments_ = 0;
    KeyValueCache own_;
    Encoded encoded_;
};

} // namespace kanal16::hearing
