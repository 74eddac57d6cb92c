#pragma once

#include "core/dsc/symbols.h"

#include <array>
#include <optional>
#include <vector>

namespace kanal16::dsc {

inline constexpr std::size_t symbolCount = largestSymbol + 1;

/// How strongly what was heard speaks against each value of one symbol, in clearly heard bits.
/// Infinite for a value that cannot stand in that place.
using Doubts = std::array<float, symbolCount>;

struct Reading {
    Symbols symbols;
    float strain = 0; ///< The doubt that parity added to the likeliest value of each symbol alone.
    float lead = 0;   ///< How much more doubtful the next best reading is.
};

/// The least doubtful symbols whose exclusive-or is zero. Only readings with a strain up to `reach` are
/// looked at, which also bounds the lead.
std::optional<Reading> likeliestWithEvenParity(const std::vector<Doubts>& places, float reach);

} // namespace kanal16::dsc
