#pragma once

#include "core/dsc/wire.h"

#include <vector>

namespace kanal16::dsc {

inline constexpr int oneHertz = 1300;
inline constexpr int zeroHertz = 2100;

/// Below this, the upper tone's sidebands no longer fit.
inline constexpr int lowestSampleRate = 6000;

/// The two tones with continuous phase, at full scale.
std::vector<float> modulate(const Bits& bits, int sampleRate);

} // namespace kanal16::dsc
