#include "core/study/fsrs.h"

#include <algorithm>
#include <cmath>

namespace kanal16::study {
namespace {

double gradeOf(Rating rating) {
    return static_cast<double>(rating);
}

} // namespace

double Fsrs::factor() const {
    return std::pow(0.9, -1 / w_[20]) - 1;
}

double Fsrs::retrievability(double daysSince, double stability) const {
    return std::pow(1 + factor() * daysSince / stability, -w_[20]);
}

int Fsrs::interval(double stability, double retention) const {
    const double days = stability / factor() * (std::pow(retention, -1 / w_[20]) - 1);
    return static_cast<int>(std::clamp<double>(std::round(days), 1, longestInterval));
}

double Fsrs::firstDifficulty(Rating rating) const {
    return w_[4] - std::exp(w_[5] * (gradeOf(rating) - 1)) + 1;
}

MemoryState Fsrs::first(Rating rating) const {
    return {w_[static_cast<std::size_t>(rating) - 1], std::clamp(firstDifficulty(rating), 1.0, 10.0)};
}

double Fsrs::sameDayStability(double stability, Rating rating) const {
    const double growth = std::exp(w_[17] * (gradeOf(rating) - 3 + w_[18])) * std::pow(stability, -w_[19]);
    return stability * (rating == Rating::Again ? growth : std::max(growth, 1.0));
}

double Fsrs::stabilityAfter(const MemoryState& memory, double recall, Rating rating) const {
    const auto [stability, difficulty] = memory;
    if (rating == Rating::Again) {
        const double relearned = w_[11] * std::pow(difficulty, -w_[12]) *
                                 (std::pow(stability + 1, w_[13]) - 1) * std::exp(w_[14] * (1 - recall));
        return std::min(relearned, stability / std::exp(w_[17] * w_[18]));
    }
    const double ease = rating == Rating::Hard ? w_[15] : rating == Rating::Easy ? w_[16] : 1;
    return stability * (1 + std::exp(w_[8]) * (11 - difficulty) * std::pow(stability, -w_[9]) *
                                (std::exp(w_[10] * (1 - recall)) - 1) * ease);
}

MemoryState Fsrs::next(const MemoryState& memory, int daysSince, Rating rating) const {
    const double stability =
        daysSince <= 0 ? sameDayStability(memory.stability, rating)
                       : stabilityAfter(memory, retrievability(daysSince, memory.stability), rating);
    const double stepped = memory.difficulty - w_[6] * (gradeOf(rating) - 3) * (10 - memory.difficulty) / 9;
    const double difficulty = w_[7] * firstDifficulty(Rating::Easy) + (1 - w_[7]) * stepped;
    return {std::clamp<double>(stability, 0.001, longestInterval), std::clamp(difficulty, 1.0, 10.0)};
}

} // namespace kanal16::study
