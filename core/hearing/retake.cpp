#include "core/hearing/retake.h"

#include <cmath>
#include <numbers>

namespace kanal16::hearing {
namespace {

/// A windowed sinc filter's value at a time between the samples. `highest` is a share of their rate.
float filteredAt(std::span<const float> samples, double time, double highest) {
    constexpr int reach = 16;
    const auto middle = static_cast<std::ptrdiff_t>(time);
    double sum = 0;
    for (std::ptrdiff_t at = std::max<std::ptrdiff_t>(middle - reach + 1, 0);
         at <= middle + reach && at < std::ssize(samples); ++at) {
        const double away = (static_cast<double>(at) - time) / reach, window = 1 - away * away;
        const double angle = std::numbers::pi * reach * away;
        sum += samples[at] * window * window *
               (angle == 0 ? 2 * highest : std::sin(2 * highest * angle) / angle);
    }
    return static_cast<float>(sum);
}

} // namespace

Piece Retake::of(const Piece& piece) const {
    constexpr double radioBand = 3700.0 / hearingRate, wholeBand = 0.45;
    Piece played{piece.firstFrame};
    played.loud.resize(static_cast<std::size_t>(piece.frames() / speed));
    for (std::size_t frame = 0; frame < played.frames(); ++frame)
        played.loud[frame] = piece.loud[static_cast<std::size_t>(frame * speed)];
    played.samples.resize(played.frames() * frameSamples);
    for (std::size_t at = 0; at < played.samples.size(); ++at)
        played.samples[at] = filteredAt(piece.samples, at * speed, dull ? radioBand : wholeBand);
    return played;
}

std::vector<HeardWord> Retake::wordsIn(const Piece& piece, const SearchContext& context) const {
    std::vector<HeardWord> words = wordsOf(of(piece), context);
    for (HeardWord& word : words) {
        for (std::size_t* frame : {&word.firstFrame, &word.endFrame})
            *frame = piece.firstFrame + static_cast<std::size_t>((*frame - piece.firstFrame) * speed);
    }
    return words;
}

} // namespace kanal16::hearing
