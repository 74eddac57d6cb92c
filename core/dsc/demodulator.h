#pragma once

#include "core/dsc/baseband.h"
#include "core/dsc/framer.h"

namespace kanal16::dsc {

enum class BitClock {
    Steady, ///< Holds on deep in noise, for a sender that keeps to the standard.
    Agile   ///< Also follows one that is 2 % off, or whose phase jumps between the tones.
};

/// Recovers the bit clock of a signal, and weighs each bit in two ways.
class Demodulator {
public:
    Demodulator(const Baseband& signal, BitClock clock);

    /// Each bit by the strength of its two tones, which any transmitter allows.
    SoftBits bitByBit() const;
    /// Each bit together with its neighbours. This hears deeper into noise, but needs continuous phase.
    SoftBits inContext() const;

    /// When a bit begins, from the start of the signal.
    double secondsAt(std::size_t bit) const;

private:
    /// How well one bit's time fits each tone, and in which phase.
    struct ToneFit {
        std::complex<float> one;
        std::complex<float> zero;

        float contrast() const;
        /// Peaks when the window lies on one whole bit.
        float alignment(BitClock clock) const;
    };

    static ToneFit fitAt(const Baseband& signal, std::size_t start);

    std::vector<std::size_t> starts_;
    std::vector<ToneFit> fits_;
};

} // namespace kanal16::dsc
