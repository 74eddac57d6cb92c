#include "core/procedure/grader.h"
#include "tests/support/files.h"

#include <gmock/gmock.h>

namespace kanal16 {
namespace {

enum class Doubt { None, Shaky, Noisy };

/// An acknowledgement whose own call sign ends in `heard`, which might have been `rival`.
Verdict verdictWithRival(const std::string& heard, const std::string& rival, float cost,
                         Doubt doubt = Doubt::None) {
    static const RuleBooks books(test::shippedContent());
    const Facts facts{.own = Identity{"Skua", "", CallSign::parse("DK2718")}, .casualty = Identity{"Hanne"}};
    const std::string before = "MAYDAY Hanne this is Skua Delta Kilo two seven one ";
    Transcript transcript{before + heard + " received MAYDAY"};
    transcript.rivals.push_back({{before.size(), before.size() + heard.size()}, rival, cost});
    transcript.stretches.push_back({transcript.rivals.front().span});
    transcript.noisy = doubt == Doubt::Noisy;
    if (doubt == Doubt::Shaky)
        transcript.shaky.push_back(transcript.rivals.front().span);
    const RuleBook& book = books.book("itu");
    const Verdict verdict =
        gradeSpoken(transcript, books, book, &book.procedure("distress-ack"), facts, Language::English)
            .verdict;
    EXPECT_EQ(transcript.text, before + heard + " received MAYDAY");
    return verdict;
}

TEST(Rivals, AWrongDigitThatMayHaveBeenTheDueOneIsAskedForAndNeverPassed) {
    EXPECT_EQ(verdictWithRival("three", "eight", 4), Verdict::Repeat);
}

TEST(Rivals, AWrongDigitWhoseRivalIsAsWrongIsNamed) {
    EXPECT_EQ(verdictWithRival("three", "two", 4), Verdict::Fail);
}

TEST(Rivals, AShakyDigitIsAskedForWhenItIsWrongAndStandsWhenItIsRight) {
    EXPECT_EQ(verdictWithRival("three", "two", 4, Doubt::Shaky), Verdict::Repeat);
    EXPECT_EQ(verdictWithRival("eight", "two", 4, Doubt::Shaky), Verdict::Pass);
}

TEST(Rivals, InNoiseAWrongDigitIsAskedForAndARightOneStands) {
    EXPECT_EQ(verdictWithRival("three", "two", 4, Doubt::Noisy), Verdict::Repeat);
    EXPECT_EQ(verdictWithRival("eight", "two", 4, Doubt::Noisy), Verdict::Pass);
}

TEST(Rivals, ARightDigitPassesOverADistantRival) {
    EXPECT_EQ(verdictWithRival("eight", "three", 4), Verdict::Pass);
}

} // namespace
} // namespace kanal16
