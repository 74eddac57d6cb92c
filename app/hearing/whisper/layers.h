#pragma once

#include "app/hearing/whisper/key_value_cache.h"
#include "app/hearing/whisper/linear.h"

namespace kanal16::hearing {

/// The sizes of one Whisper model. Encoder and decoder are alike in them.
struct WhisperShape {
    std::size_t width = 0;
    std::size_t layers = 0;
    std::size_t tokens = 0;
    /// The layers and heads whose attention follows the speech.
    std::vector<std::pair<std::size_t, std::size_t>> followingHeads;
};

// Each part is made from the weights whose names begin with `name`.

class Norm {
public:
    Norm(Weights& weights, const std::string& name, std::size_t width)
        : gains_(weights.read(name + ".weight", 1, width)), biases_(weights.read(name + ".bias", 1, width)) {}

    Rows of(Rows x) const {
        for (std::size_t row = 0; row < x.count(); ++row)
            kernels::normalise(x[row], gains_[0].data(), biases_[0].data());
        return x;
    }

private:
    Rows gains_, biases_;
};

/// What leads into an attention, and out of it.
struct QueryProjection {
    QueryProjection(Weights& weights, const std::string& name, std::size_t width)
        : norm(weights, name + "_layer_norm", width), query(weights, name + ".q_proj", width, width),
          out(weights, name + ".out_proj", width, width) {}

    Norm norm;
    Linear query, out;
};

/// What an attention's keys and values are made with.
struct KeyValueProjection {
    KeyValueProjection(Weights& weights, const std::string& name, std::size_t width)
        : key(weights, name + ".k_proj", width, width), value(weights, name + ".v_proj", width, width) {}

    void put(const Rows& x, KeyValueCache& cache, std::size_t firstPlace, ThreadPool& pool) const {
        const Rows keys = key.of(x, pool), values = value.of(x, pool);
        for (std::size_t row = 0; row < x.count(); ++row)
            cache.put(firstPlace + row, keys[row], values[row]);
    }

    Linear key, value;
};

class FeedForward {
public:
    FeedForward(Weights& weights, const std::string& name, std::size_t width)
        : norm_(weights, name + "final_layer_norm", width), widen_(weights, name + "fc1", width, 4 * width),
          narrow_(weights, name + "fc2", 4 * width, width) {}

    void addTo(Rows& x, ThreadPool& pool) const {
        Rows wide = widen_.of(norm_.of(x), pool);
        kernels::gelu(wide.all());
        x += narrow_.of(wide, pool);
    }

private:
    Norm norm_;
    Linear widen_, narrow_;
};

inline std::string layerName(const std::string& network, std::size_t layer) {
    return "model." + network + ".layers." + std::to_string(layer) + ".";
}

} // namespace kanal16::hearing
