#pragma once

#include "core/dsc/call.h"

#include <functional>
#include <vector>

namespace kanal16::dsc {

/// A call heard in a recording.
struct Reception {
    Message message;
    double seconds = 0; ///< When the phasing of its first readable copy begins.
    int copies = 1;     ///< Up to five for an alert.
};

/// The calls on any of a recording's channels, in order of time. Those with an unknown meaning are included.
/// Throws std::invalid_argument for a rate below lowestSampleRate.
std::vector<Reception> receive(const std::vector<std::vector<float>>& channels, int sampleRate);

/// The same, holding only half a minute at a time. `nextBlock` gives more samples of each channel, and no
/// channels at the end.
std::vector<Reception> receiveInBlocks(const std::function<std::vector<std::vector<float>>()>& nextBlock,
                                       int sampleRate);

} // namespace kanal16::dsc
