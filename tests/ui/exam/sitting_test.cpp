#include "core/exam/examiner.h"
#include "core/exam/paper_code.h"
#include "tests/support/eventually.h"
#include "tests/support/input_errors.h"
#include "tests/ui/exam/exam_room.h"

#include <QComboBox>
#include <QListWidget>
#include <QTextEdit>

namespace kanal16::test {
namespace {

using namespace std::chrono_literals;
using testing::AllOf;
using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;

TEST_F(ExamRoom, AWholeGermanSrcIsPassedByMouseAndKeys) {
    page->setSoundAvailable(true);
    type(find("paper-code"), lowerCase(exam::paperCode("de-src", 5)));
    QTest::keyClick(find("exam-rules"), Qt::Key_Down);
    click("start-exam");
    passTask();
    EXPECT_THAT(spoken,
                Contains(exam::messageOf(sitting().paper(), sitting().paper().tasks().front(), 0).dictated));

    click("begin");
    EXPECT_EQ(label("clock"), "30:00");
    EXPECT_THAT(spoken.back(), HasSubstr(exam::cardOf(sitting().paper(), sitting().task(), 0).story));
    handIn();
    EXPECT_THAT(label("remark"), HasSubstr("That was not correct"));
    click("hand-in");
    ASSERT_EQ(sitting().attempt(), 1) << "a double click handed in the second attempt too";
    for (int task = 0; task < 6; ++task)
        passTask();

    ASSERT_EQ(reports.size(), 1U);
    EXPECT_EQ(label("exam-verdict"), "Passed") << reports[0].reason;
    EXPECT_EQ(reports[0].rules + ' ' + std::to_string(reports[0].seed), "de-dmyv 5");
    EXPECT_EQ(reports[0].candidate, "Jörg <b>Müller</b>");
    EXPECT_EQ(reports[0].clock.allowance, 10min);
    EXPECT_THAT(locks, ElementsAre(true, false));
}

TEST_F(ExamRoom, AWholeUbiIsPassedInGerman) {
    open(Language::German);
    page->suggest("inland", "knob-menu");
    type(find("paper-code"), exam::paperCode("de-ubi", 2));
    click("start-exam");
    for (int task = 0; task < 7; ++task)
        passTask();
    ASSERT_EQ(reports.size(), 1U);
    EXPECT_EQ(reports[0].verdict, Verdict::Pass) << reports[0].reason;
    EXPECT_EQ(reports[0].radio, "knob-menu");
}

TEST_F(ExamRoom, AMistypedCodeStartsNothing) {
    type(find("paper-code"), "DE-SRC-AAAAAA");
    click("start-exam");
    EXPECT_FALSE(page->isRunning());
    EXPECT_THAT(label("exam-problem"), HasSubstr("No paper has this code"));
}

TEST_F(ExamRoom, NothingOnTheScreenHelps) {
    page->start({"ch-src"});
    click("begin");
    click("microphone");
    auto* words = qobject_cast<QPlainTextEdit*>(QApplication::focusWidget());
    type(words, "MAYDAY MAYDAY MAYDAY all stations this is");
    EXPECT_TRUE(words->extraSelections().isEmpty());
    handIn();
    EXPECT_THAT(label("remark"), HasSubstr("have not gone out"));
    QTest::keyClick(words, Qt::Key_Return);
    const Exercise& exercise = page->session().exercise();
    const std::string log = find<QTextEdit>("log")->toPlainText().toStdString();
    EXPECT_THAT(log, AllOf(HasSubstr("MAYDAY"), Not(HasSubstr("of 100")),
                           Not(HasSubstr(exercise.result().calls.at(0).grade.findings.at(0).message))));
    for (const QLabel* text : find("task")->findChildren<QLabel*>())
        EXPECT_THAT(text->text().toStdString(),
                    Not(testing::AnyOf("✓", "✗", exercise.briefing().scenario.title.english)));
}

TEST_F(ExamRoom, AfterACrashItWaitsAtTheSameTaskWithTheSameTimeLeft) {
    page->start({"ch-src", "", "", 4});
    passTask();
    move(radio::KeyDown{radio::Key::Menu});
    move(radio::KeyUp{radio::Key::Menu});
    pass(2300ms);
    const std::string clock = label("clock");
    const auto rows = page->session().exercise().radio().snapshot().screen.rows;

    open();
    page->resume(std::string(saved));
    pass(1min);
    EXPECT_EQ(label("waiting-title"), "Your exam goes on");
    click("begin");
    EXPECT_EQ(label("clock"), clock);
    EXPECT_EQ(sitting().task().number, 2);
    EXPECT_EQ(page->session().exercise().radio().snapshot().screen.rows, rows);
}

TEST_F(ExamRoom, ACrashWhileTypingACallCostsNoAttempt) {
    page->resume(exam::toText(Candidate({"de-ubi"}).attempts("+ + + +").sitting));
    click("begin");
    click("microphone");
    pass(20s);
    open();
    page->resume(std::string(saved));
    const int number = sitting().task().number;
    passTask();
    EXPECT_EQ(sitting().task().number, number + 1);
}

TEST_F(ExamRoom, AHalfFilledFormAndAResultOutlastACrash) {
    page->start({"de-src"});
    click("begin");
    type(find<QLineEdit>("position"), "54 10 N");
    pass(1s);
    open();
    page->resume(std::string(saved));
    click("begin");
    EXPECT_EQ(find<QLineEdit>("position")->text(), "54 10 N");

    click("give-up");
    click("really-give-up");
    open();
    page->resume(std::string(saved));
    ASSERT_EQ(reports.size(), 2U);
    EXPECT_EQ(exam::toText(reports[1]), exam::toText(reports[0]));
    EXPECT_FALSE(page->isRunning());
    EXPECT_THAT(refusalOf([&] { page->resume("{"); }), HasSubstr("damaged"));
    EXPECT_FALSE(page->isRunning());
}

TEST_F(ExamRoom, TheClockRunsByItselfButNotThroughASleep) {
    page->start({"de-src"});
    for (const Millis limit : {Millis(10min), Millis(30min)}) {
        click("begin");
        invigilator().elapse(8h);
        invigilator().elapse(-1h);
        EXPECT_EQ(sitting().clock().left(), limit);
        EXPECT_TRUE(test::eventually([&] { return sitting().clock().left() < limit; }));
        handIn();
    }
}

TEST_F(ExamRoom, TheClockWaitsForTheRecogniserAndCutsASpeakerOff) {
    int releases = 0;
    QObject::connect(&page->session().talk(), &ui::PushToTalk::released, [&] { ++releases; });
    page->setVoiceAvailable(true);
    Candidate hurried({"ch-src"});
    hurried.sitting.apply(exam::move::Spend{20min - 10s});
    page->resume(exam::toText(hurried.sitting));
    click("begin");
    pass(1s);
    QTest::mousePress(find("microphone"), Qt::LeftButton);
    pass(2s);
    QTest::mouseRelease(find("microphone"), Qt::LeftButton);
    pass(30s);
    EXPECT_EQ(label("clock") + ' ' + label("clock-note"), "0:07 Clock stopped");
    EXPECT_FALSE(find("hand-in")->isEnabled());
    page->session().talk().hear({"radio check", {}, {}});

    QTest::mousePress(find("microphone"), Qt::LeftButton);
    pass(8s);
    ASSERT_EQ(reports.size(), 1U);
    EXPECT_EQ(releases, 2);
    EXPECT_EQ(reports[0].clock.allowance, 0s);
    EXPECT_EQ(reports[0].parts[0].tasks[0].attempts.at(0).result.handling.at(0).rule, "cut-off");
    EXPECT_THAT(spoken.back(), HasSubstr("Time is up"));
}

TEST_F(ExamRoom, AMessageIsSpelledAloudAndSilenceCostsNothing) {
    page->setVoiceAvailable(true);
    page->resume(exam::toText(Candidate({"de-ubi"}).attempts("+").sitting));
    click("begin");
    const exam::PaperTask& task = sitting().task();
    click("spell-aloud");
    pass(30s);
    page->heard({});
    EXPECT_EQ(sitting().clock().left(), 5min);
    EXPECT_THAT(label("sheet-status"), HasSubstr("Try again"));
    click("spell-aloud");
    page->heard({exam::modelSheet(sitting().paper(), task, 0).parts.front(), {}, {}});
    EXPECT_EQ(sitting().recordOf(task).outcome, exam::Outcome::Passed);
}

TEST_F(ExamRoom, TheStationsWaitWhileTheCardIsReadOut) {
    page->start({"ch-src"});
    click("begin");
    page->setExaminerSpeaking(true);
    const Millis began = page->session().exercise().now();
    EXPECT_TRUE(test::eventually([&] { return sitting().attemptTime() > 200ms; }));
    EXPECT_EQ(page->session().exercise().now(), began);
    page->setExaminerSpeaking(false);
    EXPECT_TRUE(test::eventually([&] { return page->session().exercise().now() > began; }));
}

} // namespace
} // namespace kanal16::test
