#include "app/hearing/whisper/linear.h"

#include <algorithm>

namespace kanal16::hearing {

using kernels::panelWidth;

Linear::Linear(Weights& weights, const std::string& name, std::size_t inputs, std::size_t outputs)
    : inputs_(inputs) {
    weights.seek(name + ".weight", outputs, inputs);
    steps_.resize(inWholePanels(outputs));
    bytes_.resize(steps_.size() * inputs);
    std::vector<float> row(inputs);
    std::vector<std::int16_t> rounded(inputs);
    for (std::size_t output = 0; output < outputs; ++output) {
        weights.readOn(row);
        steps_[output] = kernels::round(row, INT8_MAX, rounded.data());
        for (std::size_t input = 0; input < inputs; ++input)
            bytes_[placeOf(output, input)] = static_cast<std::int8_t>(rounded[input]);
    }
    biases_.resize(outputs);
    if (weights.has(name + ".bias")) {
        weights.seek(name + ".bias", 1, outputs);
        weights.readOn(biases_);
    }
    biases_.resize(steps_.size(), never);
}

std::size_t Linear::placeOf(std::size_t output, std::size_t input) const {
    return (output / panelWidth * inputs_ + input / 2 * 2) * panelWidth + output % panelWidth * 2 + input % 2;
}

void Linear::copyWeights(std::size_t output, std::span<float> into) const {
    const float step = steps_.at(output);
    for (std::size_t input = 0; input < inputs_; ++input)
        into[input] = step * bytes_[placeOf(output, input)];
}

Rows Linear::of(const Rows& x, ThreadPool& pool) const {
    const std::size_t limit = std::min<std::size_t>(INT16_MAX, INT32_MAX / INT8_MAX / inputs_);
    std::vector<std::int16_t> rounded(x.count() * inputs_);
    std::vector<float> rowSteps(x.count());
    for (std::size_t row = 0; row < x.count(); ++row)
        rowSteps[row] = kernels::round(x[row], static_cast<float>(limit), &rounded[row * inputs_]);

    Rows y(x.count(), steps_.size());
    const std::size_t partWidth = inWholePanels(y.width() / 8);
    pool.share((y.width() + partWidth - 1) / partWidth, [&](std::size_t part) {
        const std::size_t end = std::min(y.width(), (part + 1) * partWidth);
        for (std::size_t column = part * partWidth; column < end; column += panelWidth)
            kernels::multiply({rounded.data(), inputs_}, rowSteps, inputs_,
                              {&bytes_[column * inputs_], &steps_[column], &biases_[column]},
                              y.fromColumn(column));
    });
    return y;
}

} // namespace kanal16::hearing
