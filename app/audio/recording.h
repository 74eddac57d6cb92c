#pragma once

#include <vector>

namespace kanal16::audio {

/// Full scale is -1 to 1.
using Samples = std::vector<float>;

struct Recording {
    int sampleRate = 0;
    std::vector<Samples> channels; ///< All of one length.

    double seconds() const;

    /// The mean of the channels that agree with the loudest, so that neither a dead nor an inverted one
    /// weakens the sound.
    Samples mono() const;
};

} // namespace kanal16::audio
