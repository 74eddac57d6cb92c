#include "core/speaking/radio_sound.h"

#include "tests/support/tones.h"

#include <gtest/gtest.h>

namespace kanal16 {
namespace {

std::vector<float> overTheAir(std::vector<float> sound, RadioPath path) {
    RadioSound(test::toneRate, path).apply(sound);
    return sound;
}

TEST(RadioSound, PassesOnlyTheSpeechBand) {
    const auto passed = [](double hertz) {
        return test::loudnessOf(overTheAir(test::tone(500, 0.2, hertz), {}));
    };
    EXPECT_LT(passed(100), passed(1000) / 10);
    EXPECT_LT(passed(6000), passed(1000) / 10);
    EXPECT_GT(passed(500), passed(1000) * 0.7);
    EXPECT_GT(passed(2500), passed(1000) * 0.7);
}

TEST(RadioSound, NoiseGrowsWithRangeAndWithTheEffect) {
    const auto noise = [](RadioPath path) { return test::loudnessOf(overTheAir(test::tone(500, 0), path)); };
    EXPECT_GT(noise({0.5, 1}), 2 * noise({1, 1}));
    EXPECT_GT(noise({0, 1}), 2 * noise({0.5, 1}));
    EXPECT_LT(noise({0, 0.3}), noise({0, 1}) / 2);
}

TEST(RadioSound, TurnedDownItLeavesTheVoiceAsItIs) {
    EXPECT_EQ(overTheAir(test::tone(100, 0.5), {0, 0}), test::tone(100, 0.5));
    EXPECT_TRUE(RadioSound(test::toneRate, {0, 0}).squelchTail().empty());
    EXPECT_GT(test::loudnessOf(RadioSound(test::toneRate, {}).squelchTail()), 0.1);
}

TEST(RadioSound, DoesNotDependOnHowTheSoundIsCut) {
    std::vector<float> sound = test::tone(100, 0.9);
    RadioSound radio(test::toneRate, {0.2, 1});
    radio.apply(std::span(sound).first(333));
    radio.apply(std::span(sound).subspan(333));
    EXPECT_EQ(sound, overTheAir(test::tone(100, 0.9), {0.2, 1}));
}

} // namespace
} // namespace kanal16
