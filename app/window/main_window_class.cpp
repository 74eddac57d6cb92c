#include "app/class_page/class_page.h"
#include "app/window/main_window.h"
#include "app/window/notice_bar.h"
#include "core/content/input_error.h"
#include "ui/exam/exam_page.h"
#include "ui/theme/theme.h"

namespace kanal16 {

ClassPage& MainWindow::classPage() {
    if (class_)
        return *class_;
    class_ = new ClassPage(content_.catalogue, language_, voice_, speaker_);
    pages_->addWidget(class_);
    class_->suggest(ui::qt(keeper_.learner().name), session().assignment());
    connect(class_, &ClassPage::inClassChanged, this, &MainWindow::lendMicrophone);
    connect(class_, &ClassPage::paperHanded, this, &MainWindow::sitPaper);
    connect(class_, &ClassPage::notice, this, [this](const QString& text) { notices_->showNotice(text); });
    connect(class_, &ClassPage::problem, this, [this](const QString& text) { notices_->showProblem(text); });
    return *class_;
}

void MainWindow::sitPaper(const exam::PaperChoice& entry) {
    if (isInExam())
        return notices_->showNotice(tr("The instructor has handed out an exam paper. Finish this exam, then "
                                       "join the class again to sit it."));
    try {
        showPage(Page::Exam);
        exam().start(entry);
    } catch (const InputError& error) {
        notices_->showProblem(ui::qt(error.what()));
    }
}

} // namespace kanal16
