#include "tests/core/study/attempts.h"
#include "tests/support/changed_content.h"

#include <gmock/gmock.h>

namespace kanal16::study {
namespace {

using testing::Contains;
using testing::Field;

const Assignment fireOnBoard{"distress-fire", "de-src", "", 7};
const Skill alertSkill{SkillKind::Handling, "alert"};

TEST(Evidence, ASolvedScenarioCreditsItsSkillsAndCanBeReplayed) {
    const Attempt attempt = test::solved(fireOnBoard);
    EXPECT_THAT(attempt.outcomes, testing::IsSupersetOf({Outcome{alertSkill, 100, true},
                                                         Outcome{test::distressCall, 100, true}}));
    EXPECT_TRUE(attempt.passed && attempt.slips.empty());
    EXPECT_EQ(attempt.seed, 7);
    EXPECT_EQ(attemptOf(Exercise(test::shippedCatalogue().library, readJournal(attempt.journal))), attempt);
}

TEST(Evidence, AWrongPositionCountsAgainstTheCallAndNotTheAlert) {
    const Attempt attempt = test::bungled(fireOnBoard, "'N", "'S");
    EXPECT_THAT(attempt.outcomes, testing::IsSupersetOf({Outcome{alertSkill, 100, true},
                                                         Outcome{test::distressCall, 0, false}}));
    EXPECT_THAT(attempt.slips, Contains(Field(&Slip::id, "position/wrong")));
    EXPECT_EQ(readResult(attempt.result).verdict, Verdict::Fail);
}

TEST(Evidence, GivingUpFailsOnlyTheStepThatWasNext) {
    EXPECT_THAT(test::played(fireOnBoard, "wait 5").outcomes,
                testing::ElementsAre(Outcome{alertSkill, 0, false}));
}

TEST(Evidence, ADrillKeepsItsAnswersAndItsSlips) {
    EXPECT_TRUE(test::drilled(drill::Drill::SpellingHear, 0).passed);
    const Attempt attempt = test::drilled(drill::Drill::SpellingHear, 3);
    EXPECT_FALSE(attempt.passed);
    EXPECT_EQ(attempt.slips.size(), 3);
    EXPECT_EQ(drill::Round(test::shippedCatalogue().material, drill::readJournal(attempt.journal)).result(),
              drill::readResult(attempt.result));
}

TEST(Evidence, AnExamCreditsTheSkillsOfItsTasks) {
    exam::Report report = test::sat({"de-src"}, true);
    const Attempt attempt = attemptOf(test::shippedCatalogue().library, report);
    EXPECT_TRUE(attempt.passed);
    EXPECT_EQ(attempt.score, 100);
    EXPECT_THAT(attempt.outcomes, Contains(Outcome{test::distressCall, 100, true}));
    EXPECT_EQ(exam::readReport(attempt.result).code, report.code);
    const std::string key = keyOf(report);
    report.candidate = "Anna";
    EXPECT_EQ(keyOf(report), key);
    EXPECT_NE(keyOf(test::sat({"de-src"}, false)), key);
}

TEST(Evidence, AnExamThatWasLeftAtOnceScoresNothing) {
    const Attempt attempt = attemptOf(test::shippedCatalogue().library, test::sat({"de-src"}, false));
    EXPECT_FALSE(attempt.passed);
    EXPECT_EQ(attempt.score, 0);
}

TEST(Evidence, AnExamThatEndsAfterAnUpgradeCountsByItsStoredMarks) {
    const exam::Report report = test::sat({"de-src"}, true);
    const std::string& gone = report.parts.at(1).tasks.at(0).practice.id;
    const Library later(test::without(test::stricterContent(), "scenarios/" + gone + ".yaml"));
    const Attempt attempt = attemptOf(later, report);
    EXPECT_TRUE(attempt.passed);
    EXPECT_FALSE(attempt.outcomes.empty());
    for (const Outcome& outcome : attempt.outcomes)
        EXPECT_EQ(outcome.score, 100) << outcome.skill.text();
}

} // namespace
} // namespace kanal16::study
