#pragma once

#include <cstdint>
#include <span>

/// The arithmetic that takes the time, in the widest instructions that the processor has. Each span's length
/// is a multiple of the panel's width.
namespace kanal16::hearing::kernels {

/// The right-hand side of a product is stored in panels of so many columns, so that it is read in one sweep.
inline constexpr std::size_t panelWidth = 16;

template <typename Number>
struct Block {
    Number* first;
    std::size_t stride; ///< from one row to the next

    Block from(std::size_t row) const { return {first + row * stride, stride}; }
};

/// Eight bits a weight, in pairs: two depths of the first column, the same two of the second, and so on.
struct RoundedPanel {
    const std::int8_t* bytes;
    const float* steps; ///< for each column
    const float* biases;
};

/// To whole numbers up to `limit`. Returns the size of their step, which is not finite when a value is not.
float round(std::span<const float> values, float limit, std::int16_t* rounded);

/// `left` has a step for each row. The sums must fit into 32 bits.
void multiply(Block<const std::int16_t> left, std::span<const float> steps, std::size_t depth,
              const RoundedPanel& right, Block<float> product);
void multiply(Block<const float> left, std::size_t rows, std::size_t depth, const float* panel,
              Block<float> product);

void add(std::span<float> values, const float* more);
void normalise(std::span<float> values, const float* gains, const float* biases);
void gelu(std::span<float> values);
/// Of `scale` times each value, plus its bias.
void softmax(std::span<float> values, float scale, const float* biases);
void logSoftmax(std::span<float> values);

} // namespace kanal16::hearing::kernels
