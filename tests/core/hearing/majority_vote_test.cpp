#include "core/hearing/majority_vote.h"
#include "core/hearing/retake.h"

#include <gmock/gmock.h>

#include <cmath>
#include <numbers>

namespace kanal16::hearing {
namespace {

std::vector<HeardWord> withMiddle(const char* word, Cost cost) {
    return {{.text = "two"}, {.text = word, .total = cost}, {.text = "nine"}};
}

TEST(MajorityVote, HearingsThatAgreeOutweighOneThatIsALittleLikelier) {
    MajorityVote vote;
    vote.add(withMiddle("four", 2));
    vote.add(withMiddle("five", 2.5F));
    EXPECT_EQ(vote.winner()[1].text, "four");
    vote.add(withMiddle("Five", 2.4F));
    const std::vector<HeardWord> words = vote.winner();
    EXPECT_EQ(words[1].text, "Five");
    EXPECT_TRUE(words[1].disputed);
    EXPECT_FALSE(words[0].disputed || words[2].disputed || vote.isUnanimous());
    ASSERT_THAT(words[1].rivals, testing::SizeIs(1));
    EXPECT_EQ(words[1].rivals[0].text, "four");
    EXPECT_NEAR(words[1].rivals[0].cost, 0.24, 0.01);
}

TEST(MajorityVote, AHearingFarBehindDisputesNothing) {
    MajorityVote vote;
    vote.add(withMiddle("four", 7));
    vote.add(withMiddle("five", 1));
    vote.add({});
    EXPECT_FALSE(vote.winner().at(1).disputed);
}

TEST(MajorityVote, OneLikelyHearingAgainstSeveralSpellingsOfAStrangeNameIsDisputed) {
    MajorityVote vote;
    for (const char* spelling : {"Ketiwick", "Kiduwick"})
        vote.add({{.text = "two"}, {.text = spelling, .total = 12, .strange = true}, {.text = "nine"}});
    EXPECT_FALSE(vote.winner()[1].disputed);
    vote.add(withMiddle("four", 5));
    EXPECT_TRUE(vote.winner()[1].disputed);
}

TEST(MajorityVote, AWordThatOnlyTheOtherHeardDisputesItsNeighbours) {
    MajorityVote vote;
    vote.add({{.text = "two"}, {.text = "nine"}});
    vote.add(withMiddle("five", 1));
    EXPECT_THAT(vote.winner(), testing::ElementsAre(testing::Field(&HeardWord::disputed, true),
                                                    testing::Field(&HeardWord::disputed, true)));
}

Piece toneOf(double hertz) {
    Piece tone{.loud = std::vector<bool>(50, true)};
    for (std::size_t at = 0; at < tone.frames() * frameSamples; ++at)
        tone.samples.push_back(static_cast<float>(std::sin(2 * std::numbers::pi * hertz * at / hearingRate)));
    return tone;
}

TEST(Retake, PlaysFasterAndLosesOnlyTheHighestTones) {
    const Piece faster = Retake{true, 1.25}.of(toneOf(800));
    EXPECT_EQ(faster.frames(), 40U);
    const Piece higher = toneOf(1000), dulled = Retake{true, 1}.of(toneOf(6100));
    for (std::size_t at = 100; at < 200; ++at) {
        EXPECT_NEAR(faster.samples[at], higher.samples[at], 0.01);
        EXPECT_NEAR(dulled.samples[at], 0, 0.01);
    }
}

} // namespace
} // namespace kanal16::hearing
