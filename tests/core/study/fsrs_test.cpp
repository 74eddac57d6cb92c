#include "core/study/fsrs.h"

#include <gmock/gmock.h>
#include <rapidcheck/gtest.h>

// The expected values are those of the test suites of fsrs-rs 6.6.1, py-fsrs 6.3.1 and ts-fsrs 5.4.1.
namespace kanal16::study {
namespace {

using enum Rating;
constexpr double tolerance = 1e-4;
constexpr std::array allRatings{Again, Hard, Good, Easy};

TEST(Fsrs, SpacesReviewsAsTheReferenceDoes) {
    // A 0 is one of the reference's learning steps, which take minutes.
    const std::vector<std::pair<Rating, int>> reviews{{Good, 2},   {Good, 11}, {Good, 46}, {Good, 163},
                                                      {Good, 498}, {Again, 0}, {Again, 0}, {Good, 2},
                                                      {Good, 4},   {Good, 7},  {Good, 12}, {Good, 21}};
    const Fsrs fsrs;
    MemoryState memory = fsrs.first(Good);
    int days = 0;
    for (const auto& [rating, expected] : reviews) {
        memory = fsrs.next(memory, days, rating);
        days = rating == Again ? 0 : fsrs.interval(memory.stability);
        EXPECT_EQ(days, expected);
    }
}

TEST(Fsrs, ReachesTheReferenceMemoryState) {
    const auto after = [](const Fsrs& fsrs) {
        MemoryState memory = fsrs.first(Again);
        for (const int days : {0, 1, 3, 8, 21})
            memory = fsrs.next(memory, days, Good);
        return memory;
    };
    EXPECT_NEAR(after(Fsrs()).stability, 53.62691, tolerance);
    EXPECT_NEAR(after(Fsrs()).difficulty, 6.3574867, tolerance);
    Fsrs::Weights noShortTerm = Fsrs::defaultWeights;
    noShortTerm[17] = noShortTerm[18] = noShortTerm[19] = 0;
    EXPECT_NEAR(after(Fsrs(noShortTerm)).stability, 53.335106, tolerance);
    EXPECT_NEAR(after(Fsrs(noShortTerm)).difficulty, 6.3574867, tolerance);
}

TEST(Fsrs, TakesEachSingleStepAsTheReferenceDoes) {
    constexpr std::array firstStability{0.212, 1.2931, 2.3065, 8.2956};
    constexpr std::array firstDifficulty{6.4133, 5.11217071, 2.11810397, 1.0};
    constexpr std::array nextDifficulty{8.341763, 6.6659956, 4.990228, 3.3144615};
    constexpr std::array sameDay{1.596818, 5.0, 5.0, 8.12961};
    constexpr std::array laterDay{1.0525396, 28.226582, 58.656002, 127.226685};
    constexpr std::array lapse{1.0525396, 1.1894329, 1.3680838, 1.584989};
    const Fsrs fsrs;
    for (int index = 0; index < 4; ++index) {
        const Rating rating = allRatings.at(index);
        const MemoryState memory{5, index + 1.0};
        const double recall = 0.9 - 0.1 * index;
        EXPECT_NEAR(fsrs.first(rating).stability, firstStability.at(index), tolerance);
        EXPECT_NEAR(fsrs.first(rating).difficulty, firstDifficulty.at(index), tolerance);
        EXPECT_NEAR(fsrs.next({5, 5}, 3, rating).difficulty, nextDifficulty.at(index), tolerance);
        EXPECT_NEAR(fsrs.next({5, 5}, 0, rating).stability, sameDay.at(index), tolerance);
        EXPECT_NEAR(fsrs.stabilityAfter(memory, recall, rating), laterDay.at(index), tolerance);
        EXPECT_NEAR(fsrs.stabilityAfter(memory, recall, Again), lapse.at(index), tolerance);
    }
}

TEST(Fsrs, ForgetsAlongTheReferenceCurve) {
    const std::vector<std::array<double, 3>> points{{0, 1, 1},         {1, 2, 0.9403443}, {2, 3, 0.9253786},
                                                    {3, 4, 0.9185229}, {4, 4, 0.9},       {5, 2, 0.8261359}};
    for (const auto& [days, stability, recall] : points)
        EXPECT_NEAR(Fsrs().retrievability(days, stability), recall, tolerance);
}

TEST(Fsrs, GivesTheReferenceIntervalForEachRetention) {
    std::vector<int> intervals;
    for (int tenths = 1; tenths <= 10; ++tenths)
        intervals.push_back(Fsrs().interval(1, tenths / 10.0));
    EXPECT_THAT(intervals, testing::ElementsAre(Fsrs::longestInterval, 34793, 2508, 387, 90, 27, 9, 3, 1, 1));
}

TEST(Fsrs, LeavesDifficultyAtItsFloorAfterTenEasyReviews) {
    MemoryState memory = Fsrs().first(Easy);
    for (int review = 1; review < 10; ++review)
        memory = Fsrs().next(memory, 0, Easy);
    EXPECT_EQ(memory.difficulty, 1);
}

RC_GTEST_PROP(Fsrs, StaysInItsBoundsAndNeverWeakensOnAPass, ()) {
    MemoryState memory = Fsrs().first(*rc::gen::elementOf(allRatings));
    for (int review = 0; review < 40; ++review) {
        const Rating rating = *rc::gen::elementOf(allRatings);
        const MemoryState next = Fsrs().next(memory, *rc::gen::inRange(-3, 2000), rating);
        RC_ASSERT(next.stability >= 0.001 && next.stability <= Fsrs::longestInterval);
        RC_ASSERT(next.difficulty >= 1 && next.difficulty <= 10);
        RC_ASSERT(rating == Again || next.stability >= memory.stability);
        memory = next;
    }
}

} // namespace
} // namespace kanal16::study
