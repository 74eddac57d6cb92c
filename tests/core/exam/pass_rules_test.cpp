#include "core/exam/examiner.h"
#include "tests/core/exam/candidate.h"

#include <gmock/gmock.h>

namespace kanal16::exam {
namespace {

using test::Candidate;
using testing::ElementsAre;
using testing::HasSubstr;

struct Boundary {
    const char* attempts;
    Decision decision;
};

/// Each row uses up the whole sitting, so the examiner also asks no more than is due.
void expectDecisions(const std::string& exam, const std::vector<Boundary>& boundaries) {
    Seed seed = 0;
    for (const Boundary& boundary : boundaries) {
        SCOPED_TRACE(boundary.attempts);
        Candidate candidate({exam, "", "", ++seed});
        ASSERT_TRUE(candidate.attempts(boundary.attempts).sitting.isOver());
        const Report report = candidate.sitting.report();
        EXPECT_EQ(nameOf(report.decision), nameOf(boundary.decision));
        EXPECT_EQ(report.verdict == Verdict::Pass, boundary.decision == Decision::AllPartsPassed);
        EXPECT_EQ(report.advice.size(), 3U);
    }
}

TEST(PassRules, GermanSrcNeedsTheDictationEveryMandatoryTaskAndTwoOfThree) {
    expectDecisions("de-src", {{"+  + + + +  + +", Decision::AllPartsPassed},
                               {"+  -+ -+ -+ -+  -+ -+", Decision::AllPartsPassed},
                               {"+  --", Decision::RequiredTaskFailed},
                               {"+  + + + --", Decision::RequiredTaskFailed},
                               {"+  + + + +  -- + +", Decision::AllPartsPassed},
                               {"+  + + + +  + -- -+", Decision::AllPartsPassed},
                               {"+  + + + +  + -- --", Decision::TooFewPassed},
                               {"+  + + + +  -- --", Decision::TooFewPassed},
                               {"-  + + + +  + +", Decision::RequiredTaskFailed}});
}

TEST(PassRules, UbiNeedsBothMessagesEveryMandatoryTaskAndOneOfTwo) {
    expectDecisions("de-ubi", {{"+ +  + + + +  +", Decision::AllPartsPassed},
                               {"+ +  -+ -+ -+ -+  -+", Decision::AllPartsPassed},
                               {"+ +  --", Decision::RequiredTaskFailed},
                               {"+ +  + --", Decision::RequiredTaskFailed},
                               {"+ +  + + + --", Decision::RequiredTaskFailed},
                               {"+ +  + + + +  -- -+", Decision::AllPartsPassed},
                               {"+ +  + + + +  -- --", Decision::TooFewPassed},
                               {"- +  + + + +  +", Decision::RequiredTaskFailed},
                               {"+ -  + + + +  +", Decision::RequiredTaskFailed}});
}

TEST(PassRules, BritishSrcNeedsEveryCoreTaskAndTwoOfThree) {
    expectDecisions("uk-src", {{"-+ + + + + -+  + +", Decision::AllPartsPassed},
                               {"--", Decision::RequiredTaskFailed},
                               {"+ + + + + --", Decision::RequiredTaskFailed},
                               {"+ + + + + +  + -- +", Decision::AllPartsPassed},
                               {"+ + + + + +  -- + --", Decision::TooFewPassed}});
}

TEST(PassRules, SwissSrcNeedsTheDistressTaskAndFourOfFive) {
    expectDecisions("ch-src", {{"-+  + + + +", Decision::AllPartsPassed},
                               {"--", Decision::RequiredTaskFailed},
                               {"+  + + + -- +", Decision::AllPartsPassed},
                               {"+  + + + -- --", Decision::TooFewPassed},
                               {"+  -- --", Decision::TooFewPassed}});
}

TEST(PassRules, ThreeOfFourControlsAreEnoughAndTwoAreNot) {
    Candidate candidate({"de-ubi"});
    Sitting& sitting = candidate.attempts("+ + +").sitting;
    const PaperTask& controls = sitting.task();
    for (const int wrong : {2, 1}) {
        drill::Answer sheet = modelSheet(sitting.paper(), controls, sitting.attempt());
        std::fill_n(sheet.parts.begin(), wrong, "abcd");
        sitting.apply(move::Write{sheet});
        sitting.apply(move::HandIn{});
        EXPECT_EQ(sitting.recordOf(controls).attempts.back().outcome,
                  wrong == 1 ? Outcome::Passed : Outcome::Failed);
    }
}

TEST(PassRules, TheExaminerNeverSaysWhatWasWrong) {
    Candidate candidate({"uk-src"});
    EXPECT_THAT(candidate.attempts("-").sitting.takeRemarks(),
                ElementsAre("That was not correct. Please try again from the beginning."));
    EXPECT_THAT(candidate.attempts("-").sitting.takeRemarks(),
                ElementsAre("That task is not passed.", HasSubstr("You have not passed")));
    const Report report = candidate.sitting.report();
    EXPECT_THAT(report.reason, HasSubstr("Task 1 (Recognising distress) must be passed"));
    EXPECT_EQ(report.advice.front().practice, report.parts.front().tasks.front().practice);
}

TEST(PassRules, BreakingOffFails) {
    Candidate candidate({"ch-src"});
    candidate.attempts("+ + + +").sitting.apply(move::GiveUp{});
    EXPECT_EQ(candidate.sitting.report().decision, Decision::GaveUp);
    EXPECT_EQ(candidate.sitting.report().verdict, Verdict::Fail);
}

TEST(PassRules, WordsThatWereNotMadeOutCostNoAttempt) {
    Candidate candidate({"de-ubi"});
    Sitting& sitting = candidate.attempts("+").sitting;
    const std::string words = modelSheet(sitting.paper(), sitting.task(), 0).parts.front();
    const std::string garbled = "mumble" + words.substr(words.find(' '));
    sitting.apply(move::Write{{{}, Transcript{garbled, {{0, 6}}, {}}}});
    sitting.apply(move::HandIn{});
    EXPECT_EQ(sitting.task().number, 2);
    EXPECT_EQ(sitting.attempt(), 0);
    EXPECT_EQ(candidate.attempts("+  + + + +  +").sitting.report().verdict, Verdict::Pass);
}

} // namespace
} // namespace kanal16::exam
