#include "tests/core/exam/candidate.h"
#include "tests/support/changed_content.h"

#include <gmock/gmock.h>

namespace kanal16::exam {
namespace {

struct LaterVersion {
    explicit LaterVersion(const ContentFiles& files) : library(files), catalogue(files, library) {}

    Library library;
    Catalogue catalogue;
};

/// A word for each task, with P or F for each attempt, in lower case where the outcome was kept.
std::string courseOf(const Sitting& sitting) {
    std::string course;
    for (const PartRecord& part : sitting.standing().parts) {
        for (const TaskRecord& task : part.tasks) {
            for (const AttemptRecord& attempt : task.attempts)
                course += (attempt.marking == Marking::OutcomeKept
                               ? "pf"
                               : "PF")[attempt.outcome == Outcome::Passed ? 0 : 1];
            course += task.attempts.empty() ? "" : " ";
        }
    }
    return course;
}

/// The model work with each OVER left off, which costs points and still passes.
void workSloppily(test::Candidate& candidate) {
    std::vector<Input> work = test::modelWork(candidate.sitting.task().assignment);
    for (Input& input : work) {
        if (auto* words = std::get_if<input::Words>(&input);
            words && lowerCase(words->text).ends_with("over"))
            words->text.erase(words->text.rfind(' '));
    }
    candidate.sitting.apply(move::Work{work});
    candidate.sitting.apply(move::HandIn{});
}

test::Candidate sloppyCandidate(Seed seed) {
    test::Candidate candidate({"de-src", "", "", seed});
    candidate.attempts("+");
    for (int task = 0; task < 4; ++task)
        workSloppily(candidate);
    candidate.doTheWork();
    candidate.sitting.apply(move::Spend{std::chrono::seconds(20)});
    return candidate;
}

TEST(ExamUpgrade, ABrokenOffExamKeepsItsMarksUnderStricterRules) {
    const Sitting before = sloppyCandidate(7).sitting;
    ASSERT_EQ(courseOf(before), "P P P P P ");
    const LaterVersion later(test::stricterContent());
    ASSERT_NE(courseOf(sitAgain(later.catalogue, toText(before))), courseOf(before));

    const Sitting after = readSitting(later.catalogue, toText(before));
    EXPECT_EQ(toText(after), toText(before));
    EXPECT_EQ(after.attemptTime(), before.attemptTime());
    EXPECT_EQ(toText(after.journal()), toText(before.journal()));
    EXPECT_FALSE(wasMarkedAgain(after.standing().parts));
}

TEST(ExamUpgrade, ItKeepsThemWhenAScenarioHasBeenExchanged) {
    test::Candidate candidate({"de-src", "", "", 7});
    const std::string gone = candidate.attempts("+").sitting.task().assignment.scenario;
    const std::string saved = toText(candidate.attempts("+").sitting);
    const ContentFiles files = test::changed(test::shippedContent(), "exams/de-src.yaml",
                                             "scenario: " + gone + ",", "scenario: exam-silence,");
    const LaterVersion later(files);
    Sitting after = readSitting(later.catalogue, saved);
    after.apply(move::GiveUp{});
    const AttemptRecord attempt = readReport(toText(after.report())).parts.at(1).tasks.at(0).attempts.at(0);
    EXPECT_EQ(attempt.outcome, Outcome::Passed);
    EXPECT_EQ(attempt.journal.value().assignment.scenario, gone);
    EXPECT_EQ(attempt.recording.value().content, test::shippedExams().library.version);
    EXPECT_EQ(after.report().content, later.library.version);
}

TEST(ExamUpgrade, MovesWithoutMarksStayWithTheirTasksUnderStricterRules) {
    const LaterVersion later(test::stricterContent());
    for (const Seed seed : {1, 2, 3, 7}) {
        const Sitting before = sloppyCandidate(seed).sitting;
        const Sitting after = readSitting(later.catalogue, movesAsText(before));
        EXPECT_EQ(upperCase(courseOf(after)), courseOf(before)) << seed;
        EXPECT_THAT(courseOf(after), testing::HasSubstr("p"));
        EXPECT_EQ(toText(after.journal()), toText(before.journal()));
        EXPECT_TRUE(wasMarkedAgain(readSitting(later.catalogue, toText(after)).standing().parts));
    }
}

TEST(ExamUpgrade, MovesWithoutMarksStayWithTheirTasksUnderMilderRules) {
    const LaterVersion earlier(test::stricterContent());
    test::Candidate candidate(Sitting(Paper(earlier.catalogue, {"de-src", "", "", 7})));
    candidate.attempts("+ +");
    workSloppily(candidate);
    candidate.attempts("+").doTheWork();
    ASSERT_EQ(courseOf(candidate.sitting), "P P FP ");
    EXPECT_EQ(courseOf(readSitting(test::shippedExams(), movesAsText(candidate.sitting))), "P P fP ");
}

TEST(ExamUpgrade, UnderTheSameRulesNoOutcomeIsOverruled) {
    for (const char* exam : {"de-src", "de-ubi", "uk-src"}) {
        Chance chance(16);
        test::Candidate candidate({exam, "", "", 5});
        Sitting& sitting = candidate.sitting;
        for (int turn = 0; turn < 8 && !sitting.isOver(); ++turn) {
            const bool mayFail =
                sitting.attempt() + 1 < sitting.paper().parts()[sitting.task().part].part->attempts;
            if (sitting.task().task->kind == TaskKind::Radio && mayFail) {
                std::vector<Input> work = test::modelWork(sitting.task().assignment);
                work.resize(chance.between(0, static_cast<int>(work.size())));
                sitting.apply(move::Work{work});
            } else {
                candidate.doTheWork();
            }
            sitting.apply(move::HandIn{});
        }
        EXPECT_EQ(courseOf(readSitting(test::shippedExams(), movesAsText(sitting))), courseOf(sitting))
            << exam;
    }
}

TEST(ExamUpgrade, AHostTrustsNoMarksThatItIsSent) {
    std::string forged = toText(test::Candidate({"de-src"}).attempts("-").sitting);
    forged.replace(forged.find(R"("outcome":"failed","time")"), 18, R"("outcome":"passed")");
    ASSERT_EQ(courseOf(readSitting(test::shippedExams(), forged)), "P ");
    EXPECT_EQ(courseOf(sitAgain(test::shippedExams(), forged)), "F ");
}

TEST(ReleasedExam, GoesOnWhereItWasBrokenOffAndItsReportIsReadWhole) {
    const Sitting sitting = readSitting(test::shippedExams(), test::releasedSample("sitting.json"));
    EXPECT_EQ(upperCase(courseOf(sitting)), "P P FP ");
    EXPECT_EQ(sitting.task().number, 4);
    EXPECT_EQ(movesAsText(sitting), test::releasedSample("sitting.json"));
    EXPECT_TRUE(wasMarkedAgain(sitting.standing().parts));
    EXPECT_EQ(toText(readReport(test::releasedSample("report.json"))), test::releasedSample("report.json"));
}

} // namespace
} // namespace kanal16::exam
