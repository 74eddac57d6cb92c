#include "core/speaking/radio_sound.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace kanal16 {
namespace {

double withinUnit(double value) {
    return value > 0 ? std::min(value, 1.0) : 0;
}

/// Marine VHF carries 300 to 3000 Hz. The band opens by equal musical steps as the effect is turned down.
double lowEdge(double effect) {
    return 60 * std::pow(300.0 / 60, effect);
}

/// Three filters in a row bring the edge down to about that.
double highEdge(double effect, int sampleRate) {
    return std::min(10'000 * std::pow(3500.0 / 10'000, effect), 0.45 * sampleRate);
}

/// FM stays quiet over most of its range, and then gets noisy fast. At the edge, speech is about 8 dB above
/// the noise: hard work, but still to be understood.
double noiseAt(double strength) {
    const double distance = 1 - withinUnit(strength);
    return 0.003 + 0.06 * distance * distance;
}

} // namespace

RadioSound::Filter RadioSound::Filter::lowPass(double cutoff, int sampleRate) {
    const double k = std::tan(std::numbers::pi * cutoff / sampleRate);
    const double scale = 1 / (1 + std::numbers::sqrt2 * k + k * k);
    return {{k * k * scale, 2 * k * k * scale, k * k * scale},
            {2 * (k * k - 1) * scale, (1 - std::numbers::sqrt2 * k + k * k) * scale}};
}

RadioSound::Filter RadioSound::Filter::highPass(double cutoff, int sampleRate) {
    Filter filter = lowPass(cutoff, sampleRate);
    const double scale = (1 - filter.back[0] + filter.back[1]) / 4;
    filter.forward = {scale, -2 * scale, scale};
    return filter;
}

double RadioSound::Filter::pass(double in) {
    const double out = forward[0] * in + held[0];
    held = {forward[1] * in - back[0] * out + held[1], forward[2] * in - back[1] * out};
    return out;
}

RadioSound::RadioSound(int sampleRate, RadioPath path, Seed seed)
    : sampleRate_(sampleRate), effect_(withinUnit(path.effect)),
      noiseLevel_(effect_ * noiseAt(path.strength)), chance_(seed) {
    const Filter highPass = Filter::highPass(lowEdge(effect_), sampleRate);
    const Filter lowPass = Filter::lowPass(highEdge(effect_, sampleRate), sampleRate);
    transmitter_ = {highPass, lowPass};
    receiver_ = {highPass, lowPass, lowPass};
}

float RadioSound::received(double sound, double noiseLevel) {
    // Scaled to a power of 1 inside the speech band, whatever the rate.
    const double even = 2.0 * static_cast<double>(chance_()) / std::minstd_rand::max() - 1;
    sound += noiseLevel * even * std::sqrt(3 * (sampleRate_ / 2.0) / 2600);
    for (Filter& filter : receiver_)
        sound = filter.pass(sound);
    return static_cast<float>(std::clamp(sound, -1.0, 1.0));
}

void RadioSound::apply(std::span<float> samples) {
    if (effect_ == 0)
        return;
    constexpr double ceiling = 0.7;
    const double drive = 1 + 1.2 * effect_;
    for (float& sample : samples) {
        // The trace of an offset keeps the filters from the slow numbers next to zero during a pause.
        double sound = sample + 1e-12;
        for (Filter& filter : transmitter_)
            sound = filter.pass(sound);
        sample = received(ceiling * std::tanh(drive * sound / ceiling), noiseLevel_);
    }
}

std::vector<float> RadioSound::squelchTail() {
    std::vector<float> tail(effect_ == 0 ? 0 : sampleRate_ * 120 / 1000);
    for (float& sample : tail)
        sample = received(0, 0.2 * effect_);
    return tail;
}

} // namespace kanal16
