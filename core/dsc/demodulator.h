#pragma once

#include "core/dsc/baseband.h"
#include "core/dsc/framer.h"

namespace kanal16::dsc {

/// Recovers the bit clock of a signal, and weighs each bit in two ways.
class Demodulator {
public:
    explicit Demodulator(const Baseband& signal);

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
    };

    static ToneFit fitAt(const Baseband& signal, std::size_t start);

    std::vector<std::size_t> starts_;
    std::vector<ToneFit> fits_;
};

} // namespace kanal16::dsc
