#pragma once

#include "core/dsc/wire.h"

#include <vector>

namespace kanal16::dsc {

/// Above zero for a one, below for a zero; the further from zero, the surer. The scale is free.
using SoftBits = std::vector<float>;

SoftBits toSoftBits(const Bits& bits);

/// One copy of a call, found in a stream of bits.
struct Frame {
    Message message;
    std::size_t firstBit = 0; ///< Where the phasing begins; 0 when the stream begins later.
    float certainty = 0;      ///< The lead over the next best reading, in clearly heard bits.
};

/// Needs no dot pattern and only three symbols of the phasing. Damage is mended from each symbol's second
/// copy and from the check symbol; a call that could as well be another is left out.
std::vector<Frame> findFrames(const SoftBits& bits);

} // namespace kanal16::dsc
