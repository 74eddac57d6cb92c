#include "core/dsc/modem.h"

#include <cmath>
#include <numbers>

namespace kanal16::dsc {

std::vector<float> modulate(const Bits& bits, int sampleRate) {
    std::vector<float> samples;
    samples.reserve(bits.size() * sampleRate / baud + 1);
    double cyclesAtEdge = 0;
    for (std::size_t i = 0; i < bits.size(); ++i) {
        // Bit edges fall between samples at most rates, so the phase is reckoned from the exact edge.
        const double hertz = bits[i] ? oneHertz : zeroHertz;
        const double edge = static_cast<double>(i) / baud;
        while (samples.size() * baud < (i + 1) * sampleRate) {
            const double sinceEdge = static_cast<double>(samples.size()) / sampleRate - edge;
            samples.push_back(
                static_cast<float>(std::sin(2 * std::numbers::pi * (cyclesAtEdge + hertz * sinceEdge))));
        }
        cyclesAtEdge = std::fmod(cyclesAtEdge + hertz / baud, 1);
    }
    return samples;
}

} // namespace kanal16::dsc
