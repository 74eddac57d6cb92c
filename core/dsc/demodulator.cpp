#include "core/dsc/demodulator.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

namespace kanal16::dsc {
namespace {

using Phasor = std::complex<float>;

/// `step` radians more for each sample of one bit.
std::array<Phasor, samplesPerBit> phasorsOverBit(double step) {
    std::array<Phasor, samplesPerBit> phasors;
    for (int i = 0; i < samplesPerBit; ++i)
        phasors[i] = std::polar(1.0F, static_cast<float>(step * i));
    return phasors;
}

/// The alignment peaks once a bit. The phase of that ripple, averaged over the bits before and after, is the
/// clock: it needs no dot pattern to settle on, and follows a sender that runs fast or slow.
std::vector<std::size_t> recoverBitStarts(const std::vector<float>& alignment, std::size_t reachInBits) {
    const auto turn = phasorsOverBit(2 * std::numbers::pi / samplesPerBit);
    std::vector<Phasor> ripple(alignment.size() / samplesPerBit);
    for (std::size_t i = 0; i < ripple.size() * samplesPerBit; ++i)
        ripple[i / samplesPerBit] += alignment[i] * turn[i % samplesPerBit];
    for (int pass = 0; pass < 2; ++pass)
        ripple = movingSums<std::complex<double>>(ripple, reachInBits);

    std::vector<std::size_t> starts;
    for (std::size_t due = 0; due / samplesPerBit < ripple.size();) {
        const double peak = std::arg(ripple[due / samplesPerBit]) / (2 * std::numbers::pi) * samplesPerBit;
        const long shift = std::lround(std::remainder(peak - static_cast<double>(due), samplesPerBit));
        const auto start = static_cast<std::size_t>(
            std::clamp(static_cast<long>(due) + shift, 0L, static_cast<long>(alignment.size()) - 1));
        starts.push_back(start);
        due = start + samplesPerBit;
    }
    return starts;
}

} // namespace

float Demodulator::ToneFit::contrast() const {
    return std::sqrt(std::norm(one)) - std::sqrt(std::norm(zero));
}

float Demodulator::ToneFit::alignment(BitClock clock) const {
    return clock == BitClock::Steady ? std::abs(contrast()) : std::max(std::norm(one), std::norm(zero));
}

Demodulator::ToneFit Demodulator::fitAt(const Baseband& signal, std::size_t start) {
    static const auto tone = phasorsOverBit(toneOffset);
    Phasor even;
    Phasor odd;
    for (std::size_t i = 0; i < samplesPerBit && start + i < signal.size(); ++i) {
        even += signal[start + i] * tone[i].real();
        odd += signal[start + i] * tone[i].imag();
    }
    // The tones mirror each other about the centre, so they share both sums.
    const Phasor turned(-odd.imag(), odd.real());
    return {even + turned, even - turned};
}

Demodulator::Demodulator(const Baseband& signal, BitClock clock) {
    std::vector<float> alignment(signal.size());
    for (std::size_t i = 0; i < signal.size(); ++i)
        alignment[i] = fitAt(signal, i).alignment(clock);
    starts_ = recoverBitStarts(alignment, clock == BitClock::Steady ? 24 : 10);
    for (const std::size_t start : starts_)
        fits_.push_back(fitAt(signal, start));
}

SoftBits Demodulator::bitByBit() const {
    SoftBits bits(fits_.size());
    std::transform(fits_.begin(), fits_.end(), bits.begin(),
                   [](const ToneFit& fit) { return fit.contrast(); });
    return bits;
}

SoftBits Demodulator::inContext() const {
    // Over one bit, the upper tone gains this much phase on the centre, and the lower tone loses it.
    const Phasor gained = std::polar(1.0F, static_cast<float>(toneOffset * samplesPerBit));
    const Phasor lost = std::conj(gained);

    SoftBits bits(fits_.size());
    for (std::size_t i = 1; i + 1 < fits_.size(); ++i) {
        const auto bestFit = [&](Phasor own, Phasor ownTurn) {
            float best = 0;
            for (const Phasor before : {fits_[i - 1].one * lost, fits_[i - 1].zero * gained}) {
                for (const Phasor after : {fits_[i + 1].one, fits_[i + 1].zero})
                    best = std::max(best, std::norm(before + own + after * std::conj(ownTurn)));
            }
            return std::sqrt(best);
        };
        bits[i] = bestFit(fits_[i].one, lost) - bestFit(fits_[i].zero, gained);
    }
    return bits;
}

double Demodulator::secondsAt(std::size_t bit) const {
    return static_cast<double>(starts_.at(bit)) / basebandRate;
}

} // namespace kanal16::dsc
