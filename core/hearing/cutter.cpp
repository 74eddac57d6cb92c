#include "core/hearing/cutter.h"

#include "core/hearing/mel.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace kanal16::hearing {
namespace {

// Lengths are in frames of 10 ms.
constexpr std::size_t lookEvery = 10;
constexpr std::size_t keptMargin = 25;
constexpr std::size_t shortestBurst = 5;
/// Shorter pieces give the recogniser too little to go by. Longer ones keep the learner waiting.
constexpr std::size_t shortestPiece = 500;
constexpr std::size_t longestPiece = 1100;
constexpr std::size_t breathPause = 50;
constexpr std::size_t thinkingPause = 150;

/// The share of a frame's sound that comes again one period of a voice's pitch later.
float periodicity(std::span<const float> sound) {
    constexpr std::size_t compared = 2 * frameSamples, shortestPeriod = 36, longestPeriod = 260;
    if (sound.size() < compared + longestPeriod)
        return 0;
    const auto product = [&](std::size_t a, std::size_t b) {
        return std::inner_product(&sound[a], &sound[a] + compared, &sound[b], 0.0F);
    };
    const float own = product(0, 0);
    float best = 0;
    for (std::size_t period = shortestPeriod; period < longestPeriod; ++period)
        best = std::max(best, product(0, period) / std::sqrt(own * product(period, period) + 1e-20F));
    return best;
}

/// Clicks, knocks and gusts are loud too, but have no pitch that lasts.
bool hasVoice(std::span<const float> band, const std::vector<bool>& loud, std::size_t end) {
    constexpr int enough = 4;
    int voiced = 0;
    for (std::size_t frame = 0; frame < end && voiced < enough; ++frame)
        voiced = loud[frame] && periodicity(band.subspan(frame * frameSamples)) > 0.55F ? voiced + 1 : 0;
    return voiced == enough;
}

/// The middle of the longest pause from `first` on, or else the softest frame.
std::size_t bestCut(const std::vector<bool>& loud, const std::vector<float>& powers, std::size_t first) {
    std::size_t cut = std::min_element(powers.begin() + first, powers.end()) - powers.begin();
    std::size_t longest = 0, run = 0;
    for (std::size_t frame = first; frame < loud.size(); ++frame) {
        run = loud[frame] ? 0 : run + 1;
        if (run > longest) {
            longest = run;
            cut = frame + 1 - std::min((run + 1) / 2, keptMargin);
        }
    }
    return cut;
}

float clearanceOf(const std::vector<float>& powers, const std::vector<bool>& loud) {
    std::vector<float> speech, background;
    for (std::size_t frame = 0; frame < powers.size(); ++frame)
        (loud[frame] ? speech : background).push_back(powers[frame]);
    if (background.empty())
        background = powers;
    const auto middle = background.begin() + std::ssize(background) / 2;
    std::ranges::nth_element(background, middle);
    return 10 * std::log10(std::reduce(speech.begin(), speech.end()) / speech.size() / (*middle + 1e-12F));
}

} // namespace

Piece Piece::part(std::size_t first, std::size_t end) const {
    return {firstFrame + first,
            {samples.begin() + first * frameSamples, samples.begin() + end * frameSamples},
            {loud.begin() + first, loud.begin() + end}};
}

std::vector<Piece> Cutter::add(std::span<const float> samples) {
    std::vector<Piece> pieces;
    for (const float given : samples) {
        const float sample = std::isfinite(given) ? std::clamp(given, -4.0F, 4.0F) : 0;
        // Keeps about 200 to 3000 Hz. The tiny offset keeps silence from decaying into slow denormal numbers.
        rumble_ += 0.06F * (sample + 1e-12F - rumble_);
        moreRumble_ += 0.06F * (sample + 1e-12F - rumble_ - moreRumble_) + 1e-14F;
        smoothed_ += 0.65F * (sample - rumble_ - moreRumble_ - smoothed_);
        samples_.push_back(sample);
        band_.push_back(smoothed_);
        if (samples_.size() % frameSamples != 0)
            continue;
        measureFrame();
        if ((firstFrame_ + powers_.size()) % lookEvery == 0)
            cutIfDue(pieces);
    }
    return pieces;
}

std::vector<Piece> Cutter::finish() {
    std::vector<Piece> pieces = add(std::vector<float>(frameSamples - samples_.size() % frameSamples));
    if (!powers_.empty())
        cutAt(powers_.size(), loudFrames(), pieces);
    return pieces;
}

void Cutter::measureFrame() {
    const auto first = band_.end() - frameSamples;
    powers_.push_back(std::inner_product(first, band_.end(), first, 0.0F) / frameSamples);
}

std::vector<bool> Cutter::loudFrames() const {
    const std::size_t count = powers_.size();
    std::vector<float> even(count);
    for (std::size_t i = 0; i < count; ++i)
        even[i] = (powers_[i > 0 ? i - 1 : i] + powers_[i] + powers_[std::min(i + 1, count - 1)]) / 3;
    std::vector<float> sorted = even;
    std::sort(sorted.begin(), sorted.end());
    // 5 dB over the background, within 36 dB of the loudest syllables, and above the last bits of a sample.
    const float threshold = std::max(
        {sorted[count / 12] * 3.2F, sorted[count - 1 - std::min<std::size_t>(count - 1, 8)] / 4000, 4e-9F});

    std::vector<bool> loud(count);
    for (std::size_t i = 0, run = 0; i < count; ++i) {
        run = even[i] > threshold ? run + 1 : 0;
        if (run >= shortestBurst)
            std::fill_n(loud.begin() + (i + 1 - shortestBurst), shortestBurst, true);
    }
    return loud;
}

void Cutter::cutIfDue(std::vector<Piece>& pieces) {
    const std::vector<bool> loud = loudFrames();
    const std::size_t quietBefore = std::find(loud.begin(), loud.end(), true) - loud.begin();
    const std::size_t quietAfter = std::find(loud.rbegin(), loud.rend(), true) - loud.rbegin();
    const std::size_t length = loud.size() - quietBefore;
    if (quietAfter >= thinkingPause && (length > 0 || loud.size() >= shortestPiece))
        cutAt(loud.size() - breathPause, loud, pieces);
    else if (quietAfter >= breathPause && length >= shortestPiece)
        cutAt(loud.size() - keptMargin, loud, pieces);
    else if (length >= longestPiece)
        cutAt(bestCut(loud, powers_, quietBefore + shortestPiece), loud, pieces);
}

void Cutter::cutAt(std::size_t frame, const std::vector<bool>& loud, std::vector<Piece>& pieces) {
    if (hasVoice(band_, loud, frame)) {
        const std::size_t first = std::find(loud.begin(), loud.end(), true) - loud.begin();
        const std::size_t end = loud.rend() - std::find(loud.rend() - frame, loud.rend(), true);
        pieces.push_back(Piece{firstFrame_, samples_, loud}.part(first - std::min(first, keptMargin),
                                                                 std::min(frame, end + keptMargin)));
        pieces.back().clearance = clearanceOf(powers_, loud);
    }
    samples_.erase(samples_.begin(), samples_.begin() + frame * frameSamples);
    band_.erase(band_.begin(), band_.begin() + frame * frameSamples);
    powers_.erase(powers_.begin(), powers_.begin() + frame);
    firstFrame_ += frame;
}

} // namespace kanal16::hearing
