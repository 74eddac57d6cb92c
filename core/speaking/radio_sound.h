#pragma once

#include "core/maritime/chance.h"

#include <array>
#include <random>
#include <span>
#include <vector>

namespace kanal16 {

struct RadioPath {
    double strength = 1; ///< from 0 at the edge of range to 1 alongside
    double effect = 1;   ///< from 0, which leaves the voice clean, to 1, as a real set sounds
};

/// What VHF does to one transmission: a narrow band, hard limiting, and noise that grows with range.
class RadioSound {
public:
    /// The rate must be 8 kHz or more.
    RadioSound(int sampleRate, RadioPath path, Seed seed = 16);

    /// The result does not depend on how the sound is cut into pieces, and stays within full scale.
    void apply(std::span<float> samples);
    /// The crash of noise between the carrier's end and the squelch closing. Empty when the sound is clean.
    std::vector<float> squelchTail();

private:
    /// A second-order Butterworth section.
    struct Filter {
        static Filter lowPass(double cutoff, int sampleRate);
        static Filter highPass(double cutoff, int sampleRate);
        double pass(double in);

        std::array<double, 3> forward{};
        std::array<double, 2> back{};
        std::array<double, 2> held{};
    };

    float received(double sound, double noiseLevel);

    int sampleRate_;
    double effect_;
    double noiseLevel_;
    std::array<Filter, 2> transmitter_;
    std::array<Filter, 3> receiver_;
    std::minstd_rand chance_;
};

} // namespace kanal16
