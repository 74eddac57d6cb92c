#include "app/pages/class_controller.h"

#include "app/class_page/class_page.h"
#include "app/pages/exam_controller.h"
#include "ui/theme/theme.h"

namespace kanal16 {

ClassPage& ClassController::view() {
    return static_cast<ClassPage&>(widget());
}

QWidget* ClassController::makeView(QWidget* parent) {
    return new ClassPage(services_.content.catalogue, services_.language(), services_.voice,
                         services_.speaker, parent);
}

void ClassController::wireView() {
    suggest();
    wire(&view(), &ClassPage::inClassChanged, [this] {
        inClass_ = view().isInClass();
        navigator_.noteState();
    });
    wire(&view(), &ClassPage::paperHanded,
         [this](const exam::PaperChoice& paper) { navigator_.to<ExamController>().sit(paper); });
    wire(&view(), &ClassPage::notice, [this](const QString& text) { emit services_.notice(text); });
    wire(&view(), &ClassPage::problem, [this](const QString& text) { emit services_.problem(text); });
}

void ClassController::suggest() {
    view().suggest(ui::qt(services_.keeper.learner().name), services_.task());
}

void ClassController::renewLobby() {
    view().renew(services_.language());
    suggest();
}

void ClassController::followLearner() {
    if (!inClass_)
        view().offerSitting({}, {});
    renewLobby();
}

void ClassController::followLanguage() {
    inClass_ ? renewLobby() : dropView();
}

void ClassController::offerSitting(const std::string& code, const std::string& sitting) {
    view().offerSitting(code, sitting);
}

} // namespace kanal16
