#include "tests/core/exam/candidate.h"
#include "tests/support/input_errors.h"

#include <gmock/gmock.h>

namespace kanal16::exam {
namespace {

using testing::AllOf;
using testing::HasSubstr;

std::string exampleInTheManual() {
    const std::string manual = test::readFile(test::sourceFolder() / "docs/exams.md");
    const std::size_t begin = manual.find("format: 1");
    return manual.substr(begin, manual.find("```", begin) - begin);
}

Exam ownExam(const std::string& text) {
    return readExam({"exams/club.yaml", text}, test::shippedExams().library);
}

std::string changed(std::string text, const std::string& old, const std::string& other) {
    return text.replace(text.find(old), old.size(), other);
}

TEST(OwnExam, TheManualsExampleCanBePassedOnEveryRadio) {
    EXPECT_EQ(test::refusalOf([] { proveSolvable(test::shippedExams(), ownExam(exampleInTheManual())); }),
              "");
}

TEST(OwnExam, OneThatLeavesTooLittleTimeIsFoundOut) {
    const Exam hurried = ownExam(changed(exampleInTheManual(), "minutes: 15", "minutes: 1"));
    EXPECT_THAT(test::refusalOf([&] { proveSolvable(test::shippedExams(), hurried); }), HasSubstr("ran out"));
}

TEST(OwnExam, AMistakeIsNamedWithItsFile) {
    const std::vector<std::array<std::string, 3>> mistakes{
        {"distress-fire", "distress-fyre", "no scenario \"distress-fyre\""},
        {"distress-fire", "free", "sets no task"},
        {"[itu]", "[itv]", "no rule book \"itv\""},
        {"minutes: 15", "minutes: 0", "minutes"},
        {"minutes: 15", "minuets: 15", "minuets"},
        {"pass: 1", "pass: 3", "pass"},
        {"draw: 2", "draw: 9", "draw"},
        {"id: berth", "id: fire", "already a task"},
        {"take-down", "take-up", "take-down, spell-out"},
        {"format: 1", "format: 7", "format"}};
    for (const auto& mistake : mistakes)
        EXPECT_THAT(test::refusalOf([&] { ownExam(changed(exampleInTheManual(), mistake[0], mistake[1])); }),
                    AllOf(HasSubstr("club.yaml"), HasSubstr(mistake[2])));
}

TEST(ExamScript, ABadStepIsNamedWithItsLine) {
    const Paper paper(test::shippedExams(), {"de-src"});
    for (const char* step :
         {"task", "task 0", "task 99", "done now", "tick 1 z", "write", "report fire", "dance"})
        EXPECT_THAT(test::refusalOf([&] { test::played(paper, "wait 1\n" + std::string(step)); }),
                    AllOf(HasSubstr("script.txt"), HasSubstr("2")))
            << step;
}

TEST(ExamScript, OneThatIsEmptyOrForAnotherPaperFails) {
    const Paper paper(test::shippedExams(), {"de-src"});
    EXPECT_EQ(test::played(paper, "").decision, Decision::GaveUp);
    EXPECT_EQ(test::played(paper, "press 16\nsay hello\nwrite colour red\ntick 1 a\nreport mode\nwait 4000")
                  .verdict,
              Verdict::Fail);
}

TEST(ExamScript, ShorthandDoesNotCount) {
    const Exam exam = ownExam("{format: 1, id: one, title: One, minutes: 9, attempts: 1, rules: itu, parts: "
                              "[{id: p, title: P, tasks: [{id: t, title: T, scenario: distress-fire}]}]}");
    const Paper paper(test::shippedExams(), exam, {});
    const auto score = [&](const std::string& script) {
        return test::played(paper, script).parts[0].tasks[0].attempts.at(0).result.score;
    };
    EXPECT_EQ(score(solve(paper)), 100);
    EXPECT_LT(score(changed(solve(paper), "MAYDAY MAYDAY MAYDAY", "MAYDAY 3x")), 100);
}

} // namespace
} // namespace kanal16::exam
