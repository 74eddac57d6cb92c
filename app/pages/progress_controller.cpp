#include "app/pages/progress_controller.h"

#include "app/pages/drill_controller.h"
#include "app/pages/exam_controller.h"
#include "ui/progress/progress_page.h"
#include "ui/theme/recolouring.h"

#include <utility>

namespace kanal16 {

ui::ProgressPage& ProgressController::view() {
    return static_cast<ui::ProgressPage&>(widget());
}

QWidget* ProgressController::makeView(QWidget* parent) {
    return new ui::ProgressPage(services_.keeper.notebook(), services_.language(), parent);
}

void ProgressController::wireView() {
    changedLearnerItself_ = false;
    wire(&view(), &ui::ProgressPage::practiceRequested, [this](const study::Suggestion& next) {
        navigator_.practise(next.subject, next.rules, {Origin::Progress, next.help});
    });
    wire(&view(), &ui::ProgressPage::replayRequested,
         [this](const Journal& journal) { services_.flow.replay(journal); });
    wire(&view(), &ui::ProgressPage::drillReplayRequested,
         [this](const drill::Journal&, const drill::Result& result) {
             navigator_.to<DrillController>().showStored(result);
         });
    wire(&view(), &ui::ProgressPage::reportRequested,
         [this](const exam::Report& report) { navigator_.to<ExamController>().showStored(report); });
    wire(&view(), &ui::ProgressPage::newLearnerRequested, [this] { emit navigator_.newLearnerRequested(); });
    wire(&view(), &ui::ProgressPage::learnerChanged, [this] {
        services_.flow.dropAttempt();
        changedLearnerItself_ = true;
        emit navigator_.learnerChanged();
    });
    wire(&ui::themeChanges(), &ui::ThemeChanges::changed, [this] { refreshIfInView(); });
}

void ProgressController::followLearner() {
    // Its word on how a renaming or a restoring went is to stay in view.
    if (!std::exchange(changedLearnerItself_, false))
        refreshIfInView();
}

void ProgressController::refreshIfInView() {
    if (view().isVisible())
        view().refresh();
}

} // namespace kanal16
