#include "core/hearing/cutter.h"
#include "core/hearing/ears.h"
#include "core/hearing/mel.h"

#include <gmock/gmock.h>

#include <cmath>
#include <random>

namespace kanal16::hearing {
namespace {

struct Tape {
    Tape& vowel(int millis) {
        for (int i = 0; i < millis * hearingRate / 1000; ++i)
            samples.push_back(0.1F * (std::sin(0.1F * i) + std::sin(0.2F * i) + std::sin(0.3F * i)));
        return *this;
    }
    Tape& noise(int millis, float peak) {
        for (int i = 0; i < millis * hearingRate / 1000; ++i)
            samples.push_back(peak * (static_cast<float>(chance() % 2001) / 1000 - 1));
        return *this;
    }
    Tape& words(int count) {
        for (int word = 0; word < count; ++word)
            vowel(400).noise(150, 0.001F);
        return *this;
    }
    std::vector<Piece> pieces(std::size_t atATime = 1'000'000'000) const {
        Cutter cutter;
        std::vector<Piece> all;
        for (std::size_t first = 0; first < samples.size(); first += atATime) {
            for (Piece& piece :
                 cutter.add(std::span(samples).subspan(first, std::min(atATime, samples.size() - first))))
                all.push_back(std::move(piece));
        }
        for (Piece& piece : cutter.finish())
            all.push_back(std::move(piece));
        return all;
    }

    std::vector<float> samples;
    std::minstd_rand chance{16};
};

TEST(Cutter, TellsHowFarSpeechStandsOverTheNoise) {
    const auto clearanceIn = [](float noise) {
        return Tape().noise(900, noise).vowel(600).noise(900, noise).pieces().at(0).clearance;
    };
    EXPECT_NEAR(clearanceIn(0.004F) - clearanceIn(0.04F), 20, 1);
}

TEST(Cutter, FindsNothingInSilenceNoiseOrAKnock) {
    EXPECT_THAT(Tape().pieces(), testing::IsEmpty());
    EXPECT_THAT(Tape().noise(8000, 0).pieces(), testing::IsEmpty());
    EXPECT_THAT(Tape().noise(20'000, 0.5F).pieces(), testing::IsEmpty());
    EXPECT_THAT(Tape().noise(1000, 0.001F).noise(200, 0.9F).noise(1000, 0.001F).pieces(), testing::IsEmpty());
}

TEST(Cutter, CutsALongCallInItsPausesAndLosesNoWord) {
    const std::vector<Piece> pieces = Tape().noise(500, 0.001F).words(120).pieces();
    EXPECT_GE(pieces.size(), 6U);
    int words = 0;
    for (const Piece& piece : pieces) {
        EXPECT_LE(piece.frames(), 1200U);
        EXPECT_FALSE(piece.loud.front());
        for (std::size_t frame = 1; frame < piece.frames(); ++frame)
            words += piece.loud[frame] && !piece.loud[frame - 1] ? 1 : 0;
    }
    EXPECT_EQ(words, 120);
}

TEST(Cutter, CutsAlikeHoweverTheSoundIsHandedIn) {
    Tape tape;
    tape.words(12).noise(2000, 0.001F).words(30);
    const std::vector<Piece> whole = tape.pieces(), dribbled = tape.pieces(37);
    ASSERT_EQ(whole.size(), dribbled.size());
    for (std::size_t i = 0; i < whole.size(); ++i)
        EXPECT_TRUE(whole[i].firstFrame == dribbled[i].firstFrame && whole[i].samples == dribbled[i].samples)
            << i;
}

} // namespace
} // namespace kanal16::hearing
