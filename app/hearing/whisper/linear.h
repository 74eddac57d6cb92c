#pragma once

#include "app/hearing/whisper/thread_pool.h"
#include "app/hearing/whisper/weights.h"

namespace kanal16::hearing {

/// A linear layer with 8 bits a weight. What goes in is rounded to 13 bits or more, row by row: products of
/// whole numbers are twice as fast as those of floats, and 8 bits would blur all beside Whisper's few large
/// values.
class Linear {
public:
    Linear(Weights& weights, const std::string& name, std::size_t inputs, std::size_t outputs);

    /// Columns of `never` fill up the last panel.
    Rows of(const Rows& x, ThreadPool& pool) const;
    /// The weights that lead to one output.
    void copyWeights(std::size_t output, std::span<float> into) const;

private:
    std::size_t placeOf(std::size_t output, std::size_t input) const;

    std::size_t inputs_;
    std::vector<std::int8_t> bytes_;
    std::vector<float> steps_, biases_;
};

} // namespace kanal16::hearing
