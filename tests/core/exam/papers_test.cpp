#include "core/exam/examiner.h"
#include "core/exam/paper_code.h"
#include "tests/core/exam/candidate.h"

#include <gmock/gmock.h>

#include <set>

namespace kanal16::exam {
namespace {

using test::shippedExams;

class ShippedExam : public testing::TestWithParam<const char*> {
protected:
    const Exam& exam() const { return shippedExams().exam(GetParam()); }

    /// The radios, the books and the languages take turns.
    Paper paper(Seed seed) const {
        const auto& radios = shippedExams().library.radios;
        return {shippedExams(),
                exam(),
                {"", exam().rules[seed / radios.size() % exam().rules.size()],
                 radios[seed % radios.size()].id, seed,
                 seed % 3 == 0 ? Language::German : Language::English}};
    }
};

TEST_P(ShippedExam, IsPassedByItsSolutionOnFiftyPapersThatAskEveryTask) {
    std::set<std::string> passed;
    for (Seed seed = 1; seed <= 50; ++seed) {
        const Report report = test::played(paper(seed), solve(paper(seed)));
        EXPECT_EQ(report.verdict, Verdict::Pass) << "seed " << seed << ": " << report.reason;
        EXPECT_LT(report.clock.used, report.clock.limit * 3 / 4)
            << "seed " << seed << " leaves no time to think";
        for (const PartRecord& part : report.parts) {
            for (const TaskRecord& task : part.tasks) {
                EXPECT_THAT(task.outcome, testing::AnyOf(Outcome::Passed, Outcome::NotAsked))
                    << "seed " << seed << ", " << task.id;
                if (task.outcome == Outcome::Passed)
                    passed.insert(task.id);
            }
        }
    }
    for (const Part& part : exam().parts) {
        for (const Task& task : part.tasks)
            EXPECT_THAT(passed, testing::Contains(task.id));
    }
}

TEST_P(ShippedExam, IsOneVoyageInWhichNoTaskPassesByItself) {
    for (Seed seed = 1; seed <= 20; ++seed) {
        const Paper drawn = paper(seed);
        std::set<std::string> voyages;
        for (const PaperTask& task : drawn.tasks()) {
            SCOPED_TRACE("seed " + std::to_string(seed) + ", " + task.task->id);
            EXPECT_THAT(cardOf(drawn, task, 0).text(), testing::Not(testing::HasSubstr("{")));
            if (task.task->kind != TaskKind::Radio) {
                EXPECT_EQ(markSheet(drawn, task, 0, {}).result.verdict, Verdict::Fail);
                continue;
            }
            const Exercise untouched(drawn.library(), task.assignment);
            EXPECT_EQ(untouched.result().verdict, Verdict::Fail);
            voyages.insert(untouched.briefing().own.name + ' ' + untouched.briefing().area->id);
        }
        EXPECT_THAT(voyages, testing::SizeIs(1)) << "seed " << seed;
    }
}

INSTANTIATE_TEST_SUITE_P(Exams, ShippedExam, testing::Values("de-src", "de-ubi", "uk-src", "ch-src"));

std::string tasksOf(const PaperChoice& entry) {
    const Paper paper(shippedExams(), entry);
    std::string ids = paper.code();
    for (const PaperTask& task : paper.tasks())
        ids += ' ' + task.task->id;
    return ids;
}

TEST(PaperCode, GivesTheSameTasksOnEveryMachineRadioAndRuleBook) {
    const std::string tasks =
        "DE-SRC-3RJ0E1 dictation alert mayday distress-end urgency routine-ship routine-coast controller";
    EXPECT_EQ(tasksOf({"de-src", "", "", 123'456}), tasks);
    EXPECT_EQ(tasksOf({"de-src", "de-dmyv", "handheld", 123'456, Language::German}), tasks);
}

TEST(PaperCode, IsReadHoweverItIsWritten) {
    for (const Seed seed : {0U, 1U, 32'801U, largestShortSeed, 4'294'967'295U}) {
        const std::string code = paperCode("uk-src", seed);
        std::string sloppy = lowerCase(code);
        std::replace(sloppy.begin(), sloppy.end(), '-', ' ');
        std::replace(sloppy.begin(), sloppy.end(), '0', 'o');
        std::replace(sloppy.begin(), sloppy.end(), '1', 'l');
        for (const std::string& written : {code, sloppy}) {
            const CodedPaper read = readPaperCode(shippedExams().exams, written).value();
            EXPECT_EQ(read.exam->id, "uk-src");
            EXPECT_EQ(read.seed, seed);
        }
    }
}

TEST(PaperCode, ShowsUpEverySlipAndEverySwap) {
    const auto isRead = [](const std::string& code) {
        return readPaperCode(shippedExams().exams, code).has_value();
    };
    for (Seed seed = 5; seed < largestShortSeed; seed += 99'991) {
        const std::string code = paperCode("de-src", seed);
        for (std::size_t place = code.size() - 6; place < code.size(); ++place) {
            for (const char other : std::string_view("0123456789ABCDEFGHJKMNPQRSTVWXYZ"))
                EXPECT_EQ(isRead(std::string(code).replace(place, 1, 1, other)), other == code[place]);
            std::string swapped = code;
            std::swap(swapped[place], swapped[std::min(place + 1, code.size() - 1)]);
            EXPECT_EQ(isRead(swapped), swapped == code);
        }
        EXPECT_FALSE(isRead("CH" + code.substr(2)));
    }
    EXPECT_FALSE(isRead(""));
    EXPECT_FALSE(isRead("de-src"));
}

} // namespace
} // namespace kanal16::exam
