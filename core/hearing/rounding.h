#pragma once

#include <cstdint>
#include <span>

namespace kanal16::hearing {

/// Rounds a row of finite weights to eight bits. Returns the size of one step.
float roundRow(std::span<const float> row, std::int8_t* rounded);

bool allFinite(std::span<const float> weights);

} // namespace kanal16::hearing
