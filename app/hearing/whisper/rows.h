#pragma once

#include "app/hearing/whisper/kernels.h"

#include <vector>

namespace kanal16::hearing {

/// A matrix, with a row for each moment or token.
class Rows {
public:
    Rows() = default;
    Rows(std::size_t count, std::size_t width) : width_(width), values_(count * width) {}

    std::size_t count() const { return width_ == 0 ? 0 : values_.size() / width_; }
    std::size_t width() const { return width_; }
    std::span<float> all() { return values_; }
    std::span<float> operator[](std::size_t row) { return {&values_[row * width_], width_}; }
    std::span<const float> operator[](std::size_t row) const { return {&values_[row * width_], width_}; }
    kernels::Block<float> fromColumn(std::size_t column) { return {&values_[column], width_}; }
    kernels::Block<const float> fromColumn(std::size_t column) const { return {&values_[column], width_}; }

    void operator+=(const Rows& more) { kernels::add(values_, more.values_.data()); }

private:
    std::size_t width_ = 0;
    std::vector<float> values_;
};

constexpr std::size_t inWholePanels(std::size_t columns) {
    return (columns + kernels::panelWidth - 1) / kernels::panelWidth * kernels::panelWidth;
}

/// As the logarithm of a chance or of a share.
inline constexpr float never = -1e30F;

} // namespace kanal16::hearing
