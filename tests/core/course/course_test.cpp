#include "core/coach/demonstration.h"
#include "core/content/input_error.h"
#include "core/course/course.h"
#include "tests/core/exercise/voyage.h"

#include <set>

namespace kanal16::test {
namespace {

using testing::Contains;
using testing::HasSubstr;
using testing::Not;

std::vector<Lesson> lessonsOf(const char* book) {
    return lessonsFor(library().books.book(book), shippedContent(), library());
}

std::set<std::string> subjectsOf(const char* book) {
    std::set<std::string> ids;
    for (const Lesson& lesson : lessonsOf(book))
        ids.insert(lesson.subject.id);
    return ids;
}

void notePass(study::Summary& summary, const Lesson& lesson, Help help, bool passed = true) {
    study::Attempt attempt;
    attempt.subject = lesson.subject;
    attempt.help = help;
    attempt.passed = passed;
    summary.add(attempt);
}

TEST(Course, RunsFromTheFirstCallToDistressInEveryBookWithAnExampleOfEachCall) {
    const ContentFiles& files = shippedContent();
    for (const RuleBook& book : library().books.all()) {
        const auto lessons = lessonsFor(book, files, library());
        ASSERT_GE(lessons.size(), 10U) << book.id;
        EXPECT_EQ(lessons.front().subject.id, "first-radio-check") << book.id;
        bool distress = false;
        for (const Lesson& lesson : lessons) {
            EXPECT_FALSE(lesson.paragraphs.empty()) << book.id << ' ' << lesson.id;
            if (lesson.levels.size() < 3)
                continue;
            const auto calls = workedCallsOf(library(), {lesson.subject.id, book.id, "", 1});
            ASSERT_FALSE(calls.empty()) << book.id << ' ' << lesson.id;
            EXPECT_THAT(calls[0].skeleton, testing::AnyOf(HasSubstr("["), HasSubstr("SILENCE")));
            EXPECT_THAT(calls[0].words, Not(HasSubstr("[")));
            distress = distress || calls[0].words.starts_with("MAYDAY");
        }
        EXPECT_TRUE(distress) << book.id;
    }
}

TEST(Course, TeachesNoDscInland) {
    EXPECT_THAT(subjectsOf("de-src"), Contains("false-alert"));
    EXPECT_THAT(subjectsOf("inland"), Not(Contains("false-alert")));
    for (const Lesson& lesson : lessonsOf("inland")) {
        for (const Localised& paragraph : lesson.paragraphs)
            EXPECT_THAT(paragraph.in(Language::English), Not(testing::ContainsRegex("DSC|DISTRESS key")))
                << lesson.id;
    }
}

TEST(Course, ALessonIsDoneOnceItIsPassedAlone) {
    const auto lessons = lessonsOf("itu");
    study::Summary summary;
    EXPECT_EQ(lessons[0].nextLevel(summary), Help::Guided);
    notePass(summary, lessons[0], Help::Guided);
    notePass(summary, lessons[0], Help::Alone, false);
    EXPECT_EQ(lessons[0].nextLevel(summary), Help::Prompted);
    EXPECT_EQ(nextLesson(lessons, summary), lessons.data());
    notePass(summary, lessons[0], Help::Alone);
    EXPECT_EQ(nextLesson(lessons, summary), &lessons[1]);
    for (const Lesson& lesson : lessons)
        notePass(summary, lesson, Help::Alone);
    EXPECT_EQ(nextLesson(lessons, summary), nullptr);
}

} // namespace
} // namespace kanal16::test
