#pragma once

#include "app/hearing/whisper/linear.h"
#include "app/hearing/whisper/memory.h"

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
struct Asking {
    Asking(Weights& weights, const std::string& name, std::size_t width)
        : norm(weights, name + "_layer_norm", width), query(weights, name + ".q_proj", width, width),
          out(weights, name + ".out_proj", width, width) {}

    Norm norm;
    Linear query, out;
};

/// What an attention's memory is made with.
struct Telling {
    Telling(Weights& weights, const std::string& name, std::size_t width)
        : key(weights, name + ".k_proj", width, width), value(weights, name + ".v_proj", width, width) {}

    void put(const Rows& x, Memory& memory, std::size_t firstPlace, Crew& crew) const {
        const Rows keys = key.of(x, crew), values = value.of(x, crew);
        for (std::size_t row = 0; row < x.count(); ++row)
            memory.put(firstPlace + row, keys[row], values[row]);
    }

    Linear key, value;
};

class FeedForward {
public:
    FeedForward(Weights& weights, const std::string& name, std::size_t width)
        : norm_(weights, name + "final_layer_norm", width), widen_(weights, name + "fc1", width, 4 * width),
          narrow_(weights, name + "fc2", 4 * width, width) {}

    void addTo(Rows& x, Crew& crew) const {
        Rows wide = widen_.of(norm_.of(x), crew);
        kernels::gelu(wide.all());
        x += narrow_.of(wide, crew);
    }

private:
    Norm norm_;
    Linear widen_, narrow_;
};

inline std::string layerName(const std::string& network, std::size_t layer) {
    return "model." + network + ".layers." + std::to_string(layer) + ".";
}

} // namespace kanal16::hearing
