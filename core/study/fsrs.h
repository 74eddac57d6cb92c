#pragma once

#include <array>
#include <string_view>

namespace kanal16::study {

enum class Rating { Again = 1, Hard, Good, Easy };

struct MemoryState {
    double stability = 0;  ///< the days after which recall has fallen to 90%
    double difficulty = 0; ///< from 1 to 10

    bool operator==(const MemoryState&) const = default;
};

/// The memory model of the Free Spaced Repetition Scheduler, version 6, as fsrs-rs has it.
class Fsrs {
public:
    using Weights = std::array<double, 21>;
    static constexpr Weights defaultWeights{0.212,  1.2931, 2.3065, 8.2956, 6.4133, 0.8334, 3.0194,
                                            0.001,  1.8722, 0.1666, 0.796,  1.4835, 0.0614, 0.2629,
                                            1.6483, 0.6014, 1.8729, 0.5425, 0.0912, 0.0658, 0.1542};
    static constexpr int longestInterval = 36500;

    explicit Fsrs(const Weights& weights = defaultWeights) : w_(weights) {}

    MemoryState first(Rating rating) const;
    MemoryState next(const MemoryState& memory, int daysSince, Rating rating) const;
    /// The chance of recall.
    double retrievability(double daysSince, double stability) const;
    /// The whole days until recall has fallen to this chance.
    int interval(double stability, double retention = 0.9) const;
    /// After a review on a later day, at which the chance of recall was `recall`.
    double stabilityAfter(const MemoryState& memory, double recall, Rating rating) const;

private:
    double factor() const;
    double firstDifficulty(Rating rating) const;
    double sameDayStability(double stability, Rating rating) const;

    Weights w_;
};

} // namespace kanal16::study
