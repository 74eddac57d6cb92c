#include "core/hearing/rounding.h"

#include <algorithm>
#include <cmath>

namespace kanal16::hearing {

float roundRow(std::span<const float> row, std::int8_t* rounded) {
    float largest = 1e-12F;
    for (const float weight : row)
        largest = std::max(largest, std::abs(weight));
    const float perUnit = 127 / largest;
    for (const float weight : row)
        *rounded++ = static_cast<std::int8_t>(weight * perUnit + std::copysign(0.5F, weight));
    return largest / 127;
}

bool allFinite(std::span<const float> weights) {
    return std::all_of(weights.begin(), weights.end(), [](float weight) { return std::isfinite(weight); });
}

} // namespace kanal16::hearing
