#include "ui/theme/dispose.h"

#include <QPointer>
#include <QWidget>

namespace kanal16::ui {

void withdraw(QWidget& widget) {
    const QList<QWidget*> parts = widget.findChildren<QWidget*>();
    // Hiding one may delete another.
    for (const QPointer<QWidget>& part : QList<QPointer<QWidget>>(parts.begin(), parts.end())) {
        if (part && part->isWindow())
            part->hide();
    }
    if (QWidget* focus = widget.window()->focusWidget(); focus && widget.isAncestorOf(focus))
        focus->clearFocus();
    widget.hide();
}

void dispose(QWidget* widget) {
    if (!widget)
        return;
    withdraw(*widget);
    widget->blockSignals(true);
    for (QWidget* part : widget->findChildren<QWidget*>())
        part->blockSignals(true);
    delete widget;
}

} // namespace kanal16::ui
