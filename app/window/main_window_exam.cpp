#include "app/class_page/class_page.h"
#include "app/files/write_error.h"
#include "app/storage/exam_file.h"
#include "app/window/header_bar.h"
#include "app/window/main_window.h"
#include "app/window/notice_bar.h"
#include "core/content/input_error.h"
#include "core/study/from_exam.h"
#include "ui/exam/exam_page.h"
#include "ui/theme/theme.h"

#include <QStackedWidget>

namespace kanal16 {

ui::ExamPage& MainWindow::exam() {
    if (exam_)
        return *exam_;
    auto* page = new ui::ExamPage(content_.catalogue, language_);
    exam_ = page;
    pages_->addWidget(page);
    const study::Learner learner = keeper_.learner();
    page->setCandidate(ui::qt(learner.name));
    page->suggest(learner.rules, session().assignment().radio);
    tellPagesOfSound();
    lendVoiceTo(*page);

    auto* loudspeaker = new Loudspeaker(page->session(), speaker_, page);
    connect(&page->session(), &ui::Session::happened, this, &MainWindow::forwardToPlotter);
    connect(page, &ui::ExamPage::radioVisible, loudspeaker,
            [this, page, loudspeaker](bool visible) { showRadio(page->session(), *loudspeaker, visible); });
    connect(page, &ui::ExamPage::speakRequested, page,
            [this, page] { page->setExaminerSpeaking(voice_.canSpeak()); });
    const auto fallSilent = [page] { page->setExaminerSpeaking(false); };
    connect(page, &ui::ExamPage::stopSpeaking, page, fallSilent);
    connect(&voice_, &VoicePractice::finished, page, fallSilent);
    connect(&page->session(), &ui::Session::talkStarted, page, fallSilent);
    connect(page, &ui::ExamPage::runningChanged, this, [this](bool running) {
        header_->setLocked(running);
        delete manual_;
        lendMicrophone();
    });

    const ExamFile file(learner.name);
    connect(
        page, &ui::ExamPage::sittingChanged, this,
        [this, file, saved = true](const std::string& sitting) mutable {
            try {
                file.save(sitting);
                saved = true;
            } catch (const WriteError& error) {
                if (std::exchange(saved, false))
                    notices_->showProblem(
                        tr("The exam cannot be saved as %1: %2. It goes on, but would not outlast a crash.")
                            .arg(file.path(), error.reason()));
            }
        });
    connect(page, &ui::ExamPage::finished, this, [this, file](const exam::Report& report) {
        study::Attempt attempt = study::attemptOf(content_.library, report);
        attempt.key = study::keyOf(report);
        if (keeper_.record(attempt))
            file.remove();
        classPage().offerSitting(report.code, exam_->sittingText());
    });
    connect(page, &ui::ExamPage::referenceRequested, this, &MainWindow::showReference);
    connect(page, &ui::ExamPage::practiceRequested, this,
            [this](const exam::Practice& practice, const std::string& rules) {
                const bool drill = practice.kind == exam::Practice::Kind::Drill;
                practise({drill ? study::Activity::Drill : study::Activity::Scenario, practice.id}, rules,
                         {Origin::Report, Help::Prompted});
            });
    return *page;
}

bool MainWindow::resumeExam() {
    const ExamFile file(keeper_.learner().name);
    try {
        const auto saved = file.load();
        if (!saved)
            return false;
        showPage(Page::Exam);
        exam().resume(*saved);
        return true;
    } catch (const InputError& error) {
        file.setAside();
        notices_->showProblem(
            tr("The exam that was broken off cannot be resumed: %1").arg(ui::qt(error.what())));
        return false;
    }
}

bool MainWindow::isInExam() const {
    return exam_ && exam_->isRunning();
}

} // namespace kanal16
