#include "core/content/input_error.h"
#include "core/procedure/model_answer.h"
#include "tests/core/procedure/grading.h"

#include <gmock/gmock.h>

namespace kanal16::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;

const std::string skuaCalling = "MAYDAY MAYDAY MAYDAY this is Skua Skua Skua DK2718 211503460 "
                                "MAYDAY Skua DK2718 211503460 ";

Grade skuasMayday(const std::string& message, const GradeOptions& options = {}) {
    const Task task = taskNamed("de-src", "distress");
    return task.grade(skuaCalling + message, task.procedure->exampleFacts, options);
}

TEST(Grader, AFindingSaysWhatWasSaidWhatWasDueAndWhy) {
    const std::string message = "54°12.4'S 007°41.8'E fire, need help, over";
    const Grade result = skuasMayday(message);
    ASSERT_EQ(result.findings.size(), 1U);
    EXPECT_THAT(result.findings[0].message,
                AllOf(HasSubstr("54°12.4'S"), HasSubstr("54°12.4'N"), HasSubstr("Others act on")));
    EXPECT_EQ(result.findings[0].span.of(skuaCalling + message), "54°12.4'S 007°41.8'E");
    EXPECT_EQ(result.score, 0);
}

TEST(Grader, FindingsComeInTheLearnersLanguageAndQuoteTheBooks) {
    const Grade result = skuasMayday("54°12.4'N 007°41.8'E fire, over", {Language::German});
    ASSERT_EQ(result.findings.size(), 1U);
    EXPECT_THAT(result.findings[0].message,
                AllOf(HasSubstr("Es fehlt"), HasSubstr("require immediate assistance")));
}

TEST(Grader, SomethingMissingHasAnEmptySpanWhereItBelongs) {
    const Grade result = skuasMayday("fire, need help, over");
    ASSERT_EQ(faultsOf(result), Faults{"position:missing"});
    EXPECT_EQ(result.findings[0].span, (Span{skuaCalling.size() - 1, skuaCalling.size() - 1}));
}

TEST(Grader, ACallPassesWithEightyPointsAndNoFewer) {
    const Grade majorAndMinor = skuasMayday("54°12.4'N 007°41.8'E fire, over and out");
    EXPECT_EQ(majorAndMinor.score, 80);
    EXPECT_EQ(majorAndMinor.verdict, Verdict::Pass);
    const Grade twoMajors = skuasMayday("54°12.4'N 007°41.8'E fire");
    EXPECT_EQ(twoMajors.score, 70);
    EXPECT_EQ(twoMajors.verdict, Verdict::Fail);
}

TEST(Grader, APositionIsRightWithinHalfAMinute) {
    EXPECT_EQ(skuasMayday("54°12.9'N 007°41.3'E fire, need help, over").score, 100);
    EXPECT_EQ(skuasMayday("54°13.0'N 007°41.8'E fire, need help, over").score, 0);
    EXPECT_EQ(skuasMayday("54°12.4'N 007°41.2'E fire, need help, over").score, 0);
}

TEST(Grader, ABearingIsCheckedAgainstTheChart) {
    const Task task = taskNamed("de-src", "distress");
    Facts facts = task.procedure->exampleFacts;
    facts.landmarks = {{"Lone Rock", travelled(std::get<LatLon>(*facts.position), 90, 3)}};
    const auto faultsFor = [&](const std::string& place) {
        return faultsOf(task.grade(skuaCalling + place + " of Lone Rock, fire, need help, over", facts));
    };
    EXPECT_EQ(faultsFor("three miles west"), Faults{});
    EXPECT_EQ(faultsFor("three miles east"), Faults{"position:wrong"});
}

TEST(Grader, ShorthandCountsWithANoteButNotInAnExam) {
    const Task task = taskNamed("de-src", "safety-announce");
    const std::string text = "SECURITE x3 all stations, all stations, all stations, this is Skua Skua Skua "
                             "DK2718 211503460 please listen on channel 06";
    const Grade practice = task.grade(text);
    EXPECT_EQ(practice.score, 100);
    EXPECT_EQ(practice.findings.size(), 1U);
    EXPECT_EQ(faultsOf(task.grade(text, task.procedure->exampleFacts, {.shorthand = false})),
              Faults{"signal:count"});
}

TEST(Grader, ANoteNamesTheBookInWhichTheCallIsRight) {
    const Grade result = taskNamed("de-src", "silence").grade("MAYDAY all stations silence MAYDAY");
    ASSERT_EQ(faultsOf(result), Faults{"signal:extra"});
    EXPECT_EQ(result.findings.back().severity, Severity::Note);
    EXPECT_THAT(result.findings.back().message, HasSubstr("de-dmyv"));
}

TEST(Grader, WithNoFactsAnIdentityMustStillBeTheSameEachTime) {
    const Task task = taskNamed("de-src", "distress");
    const std::string call = "MAYDAY x3 this is Auk x3 PD1234 MAYDAY Auk ";
    const std::string message = " 10°10'N 020°20'W sinking, need help, over";
    EXPECT_EQ(faultsOf(task.grade(call + "PD1234" + message, {})), Faults{});
    EXPECT_EQ(faultsOf(task.grade(call + "PD1243" + message, {})), Faults{"call-sign:wrong"});
}

TEST(Grader, SilenceOrNonsenseGetsOneFinding) {
    for (const char* text : {"", " \n", "the quick brown cat"}) {
        const Grade result = taskNamed("itu", "distress").grade(text);
        EXPECT_EQ(result.findings.size(), 1U) << text;
        EXPECT_EQ(result.verdict, Verdict::Fail) << text;
    }
}

TEST(Grader, TheLimitIsTwentyThousandCharactersOfAnyWidth) {
    const Task task = taskNamed("itu", "distress");
    const std::string atLimit = join(std::vector<std::string>(maxTransmissionCharacters / 2, "ä "), "");
    EXPECT_EQ(task.grade(atLimit).verdict, Verdict::Fail);
    EXPECT_THAT([&] { task.grade(atLimit + "a"); }, testing::ThrowsMessage<InputError>(HasSubstr("20,000")));
}

TEST(ModelAnswers, NameTheValuesThatTheFactsLeaveOpen) {
    const Task task = taskNamed("itu", "distress");
    EXPECT_THAT(ModelAnswer(shippedBooks(), *task.book, {}).of(*task.procedure),
                AllOf(HasSubstr("[call sign]"), HasSubstr("[position]")));
}

} // namespace
} // namespace kanal16::test
