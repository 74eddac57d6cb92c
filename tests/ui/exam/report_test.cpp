#include "tests/support/changed_content.h"
#include "tests/ui/exam/exam_room.h"
#include "ui/exam/record_sheet.h"
#include "ui/exam/report_view.h"

#include <QListWidget>
#include <QTemporaryDir>
#include <QTextDocument>

namespace kanal16::test {
namespace {

exam::Report failedAtTheEnd() {
    Candidate candidate({"ch-src", "", "handheld", 9});
    candidate.sitting.apply(exam::move::Typing{});
    exam::Report report = exam::readReport(exam::toText(candidate.attempts("+ + -- --").sitting.report()));
    report.candidate = "Jörg <b>Müller</b> & %1";
    report.date = "2026-05-14";
    return report;
}

TEST_F(ExamRoom, AStoredReportLinksToPracticeAndToTheSamePaper) {
    const exam::Report report = failedAtTheEnd();
    std::string asked;
    QObject::connect(page.get(), &ui::ExamPage::practiceRequested,
                     [&](const exam::Practice& practice, const std::string& rules, const std::string& radio) {
                         asked = join({practice.id, rules, radio}, " ");
                     });
    page->showReport(report);
    EXPECT_EQ(label("exam-verdict"), "Not passed");
    EXPECT_THAT(label("exam-reason"), testing::HasSubstr("4 of at most 5"));
    click("practise");
    EXPECT_EQ(asked, report.parts[1].tasks[1].practice.id + " itu handheld");
    EXPECT_TRUE(reports.empty());

    click("same-paper");
    EXPECT_EQ(sitting().paper().code(), report.code);
    page->showReport(report);
    EXPECT_TRUE(page->isRunning());
}

TEST_F(ExamRoom, ATaskIsReplayedFromItsRecordingOrElseByTodaysRulesWhichIsSaid) {
    exam::Report report = failedAtTheEnd();
    exam::AttemptRecord& attempt = report.parts[0].tasks[0].attempts[0];
    const std::string scenario = std::exchange(attempt.journal.value().assignment.scenario, "gone");
    page->showReport(report);
    QTest::keyClick(find("report-tasks"), Qt::Key_Down);
    EXPECT_THAT(label("keys"), testing::HasSubstr("DISTRESS held"));
    EXPECT_THAT(label("said"), testing::HasSubstr("MAYDAY"));
    click("replay");
    EXPECT_TRUE(shown("display"));
    page->session().advance(std::chrono::minutes(20));
    EXPECT_EQ(label("replay-state"), "The replay has ended.");
    EXPECT_THAT(find<QTextEdit>("log")->toPlainText().toStdString(), testing::HasSubstr("✓ 100"));
    EXPECT_FALSE(shown("replay-caveat"));
    click("leave-replay");
    EXPECT_TRUE(shown("keys"));

    attempt.recording.reset();
    page->showReport(report);
    QTest::keyClick(find("report-tasks"), Qt::Key_Down);
    click("replay");
    EXPECT_THAT(label("report-notice"), testing::HasSubstr("no longer be replayed"));

    attempt.journal.value().assignment.scenario = scenario;
    page->showReport(report);
    QTest::keyClick(find("report-tasks"), Qt::Key_Down);
    click("replay");
    EXPECT_THAT(label("replay-caveat"), testing::HasSubstr("Your marks are those of the time"));
}

TEST_F(ExamRoom, AnExamThatWasSavedWithoutMarksSaysHowItWasMarked) {
    page->resume(test::releasedSample("sitting.json"));
    EXPECT_THAT(label("marking"), testing::HasSubstr("today's rules"));
    exam::Sitting sitting = exam::readSitting(test::shippedExams(), saved);
    sitting.apply(exam::move::GiveUp{});
    page->resume(exam::toText(sitting));
    EXPECT_THAT(label("marking"), testing::HasSubstr("earlier version"));
    QTest::keyClick(find("report-tasks"), Qt::Key_Down);
    EXPECT_EQ(label("marking"), "Marked again by today's rules.");
}

TEST_F(ExamRoom, TheRecordIsSavedAsAPdfOrSaysWhyNot) {
    const QTemporaryDir folder;
    page->showReport(failedAtTheEnd());
    auto* view = page->findChild<ui::ReportView*>();
    view->savePdf(folder.filePath(QStringLiteral("Prüfung.pdf")));
    EXPECT_THAT(readFile(folder.filePath(QStringLiteral("Prüfung.pdf")).toStdString()),
                testing::StartsWith("%PDF"));
    view->savePdf(folder.filePath(QStringLiteral("missing/record.pdf")));
    EXPECT_THAT(label("report-notice"), testing::HasSubstr("could not be saved"));
}

TEST(RecordSheet, SaysThatItIsPracticeAndKeepsANameAsText) {
    const exam::Report report = failedAtTheEnd();
    QTextDocument document;
    document.setHtml(ui::RecordSheet(report).html());
    const std::string text = document.toPlainText().toStdString();
    for (const std::string& due : {report.candidate, report.code, report.reason, report.advice.at(2).title,
                                   std::string("practice result"), std::string("14 May 2026"),
                                   std::string("allowance of 10:00 min"), std::string("DISTRESS held")})
        EXPECT_THAT(text, testing::HasSubstr(due));
}

} // namespace
} // namespace kanal16::test
