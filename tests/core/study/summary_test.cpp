#include "core/study/summary.h"

#include "tests/core/study/attempts.h"

#include <gmock/gmock.h>
#include <rapidcheck/gtest.h>

namespace kanal16::study {
namespace {

using test::distressCall;
using test::onDay;
using test::slipped;
using test::tried;

Summary summaryOf(const std::vector<Attempt>& attempts) {
    Summary summary;
    for (const Attempt& attempt : attempts)
        summary.add(attempt);
    return summary;
}

SkillRecord distressAfter(const std::vector<Attempt>& attempts) {
    return summaryOf(attempts).of(distressCall);
}

TEST(SkillRecord, ClimbsFromGuidedToSecure) {
    Summary summary;
    const std::vector<std::tuple<int, Help, Stage, Help>> steps{
        {0, Help::Guided, Stage::Learning, Help::Prompted},
        {0, Help::Prompted, Stage::Prompted, Help::Alone},
        {0, Help::Alone, Stage::Alone, Help::Alone},
        {0, Help::Alone, Stage::Alone, Help::Alone},
        {1, Help::Alone, Stage::Secure, Help::Alone}};
    for (const auto& [day, help, stage, nextHelp] : steps) {
        summary.add(tried(distressCall, day, 100, help));
        EXPECT_EQ(summary.of(distressCall).stage, stage);
        EXPECT_EQ(summary.of(distressCall).nextHelp, nextHelp);
    }
}

TEST(SkillRecord, AFailureTakesMasteryAwayAndMakesTheSkillDue) {
    const SkillRecord record =
        distressAfter({tried(distressCall, 0), tried(distressCall, 2), tried(distressCall, 5, 0)});
    EXPECT_EQ(record.mastery(onDay(5).day()), 0);
    EXPECT_EQ(record.due(), onDay(5).day());
    EXPECT_EQ(record.nextHelp, Help::Prompted);
}

TEST(SkillRecord, IsDueAtTheIntervalsOfFsrs) {
    Summary summary;
    int day = 0;
    for (const int interval : {2, 11, 46, 163}) {
        summary.add(tried(distressCall, day));
        day += interval;
        EXPECT_EQ(summary.of(distressCall).due(), onDay(day).day());
    }
}

TEST(SkillRecord, GuidedAndCorrectedPassesProveNothing) {
    Attempt corrected = tried(distressCall, 1);
    corrected.corrected = true;
    const SkillRecord record = distressAfter({tried(distressCall, 0, 100, Help::Guided), corrected});
    EXPECT_EQ(record.passes, 2);
    EXPECT_FALSE(record.memory);
    EXPECT_EQ(record.mastery(onDay(1).day()), 0);
}

TEST(SkillRecord, FadesWithoutPracticeAndGainsNothingFromAClockPutBack) {
    const SkillRecord record = distressAfter({tried(distressCall, 0), tried(distressCall, 2)});
    EXPECT_DOUBLE_EQ(record.mastery(onDay(2).day()), 1);
    EXPECT_DOUBLE_EQ(record.mastery(onDay(-400).day()), 1);
    EXPECT_LT(record.mastery(onDay(365).day()), 0.6);
    EXPECT_EQ(distressAfter({tried(distressCall, 5), tried(distressCall, 1)}).stage, Stage::Alone);
}

TEST(When, ADayOfStudyEndsAtFourByTheLearnersClock) {
    using namespace std::chrono_literals;
    const When noon = onDay(0);
    EXPECT_EQ(noon.isoText(), "2026-05-01T12:00:00+02:00");
    EXPECT_EQ(dateText(When{noon.utc + 15h + 59min, 2h}.day()), "2026-05-01");
    EXPECT_EQ(dateText(When{noon.utc + 16h, 2h}.day()), "2026-05-02");
    EXPECT_EQ((When{noon.utc, -210min}.isoText()), "2026-05-01T06:30:00-03:30");
}

TEST(Summary, ASlipRecursWhenRepeatedAndFadesOnlyWhereItCouldHaveHappened) {
    Summary summary = summaryOf({slipped("time/missing", 0)});
    const auto slip = [&] { return summary.slips.at("time/missing"); };
    EXPECT_TRUE(slip().isCurrent() && !slip().recurs());
    summary.add(slipped("time/missing", 0));
    summary.add(tried({SkillKind::Call, "radio-check"}, 0));
    summary.add(tried(distressCall, 0, 100, Help::Guided));
    EXPECT_TRUE(slip().recurs());
    for (int clean = 0; clean < 3; ++clean)
        summary.add(tried(distressCall, 1));
    EXPECT_FALSE(slip().isCurrent());
    EXPECT_EQ(slip().count, 2);
}

TEST(Summary, TheTrendAveragesEachDayLeavesOutGuidedAttemptsAndStaysShort) {
    Summary summary = summaryOf(
        {tried(distressCall, 0, 100), tried(distressCall, 0, 50), tried(distressCall, 0, 0, Help::Guided)});
    EXPECT_THAT(summary.latestDays, testing::ElementsAre(Tally{onDay(0).day(), 2, 1, 150}));
    for (int day = 1; day <= 100; ++day)
        summary.add(tried(distressCall, day));
    EXPECT_EQ(summary.latestDays.size(), Summary::trendLength);
    EXPECT_EQ(summary.latestAttempts.back().day, onDay(100).day());
}

RC_GTEST_PROP(Summary, ComesBackFromItsTextUnchanged, ()) {
    Summary summary;
    for (int left = *rc::gen::inRange(0, 30); left > 0; --left) {
        const Skill skill{*rc::gen::element(SkillKind::Call, SkillKind::InlandCall, SkillKind::Drill), "a:b"};
        Attempt attempt = tried(skill, *rc::gen::inRange(-5, 60), *rc::gen::element(0, 85, 100),
                                *rc::gen::element(Help::Guided, Help::Prompted, Help::Alone));
        attempt.subject.activity = *rc::gen::element(Activity::Scenario, Activity::Exam);
        if (*rc::gen::arbitrary<bool>())
            attempt.slips = {{"name/wrong", skill, Severity::Minor, *rc::gen::elementOf(test::awkwardNames)}};
        summary.add(attempt);
    }
    RC_ASSERT(readSummary(toText(summary)) == summary);
}

TEST(Summary, AnUnreadableOrOutdatedTextIsNoSummary) {
    std::string other = toText(Summary{});
    other.insert(other.find("\"revision\":") + 11, "9");
    for (const std::string& text :
         {std::string(), std::string("[1]"), std::string("{\"revision\": 1}"), other})
        EXPECT_FALSE(readSummary(text)) << text;
}

} // namespace
} // namespace kanal16::study
