#include "app/pages/page_controller.h"

#include "ui/theme/dispose.h"

#include <QStackedWidget>

#include <utility>

namespace kanal16 {

QWidget& PageController::widget() {
    if (!widget_) {
        wiring_ = std::make_unique<QObject>();
        widget_ = makeView(&navigator_.stack());
        navigator_.stack().addWidget(widget_);
        wireView();
    }
    return *widget_;
}

void PageController::dropView() {
    if (!widget_)
        return;
    // Still wired, so that its radio and its microphone are let go.
    ui::withdraw(*widget_);
    wiring_.reset();
    ui::dispose(std::exchange(widget_, nullptr));
}

} // namespace kanal16
