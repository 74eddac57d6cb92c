#pragma once

#include <QString>

class QWidget;

namespace kanal16::ui {

/// Has a screen reader say this, wherever the focus is. Nothing is said for a source that is out of sight.
void announce(QWidget& source, const QString& text);

/// Labels take no focus. So when Tab reaches a scrolling card in this window, its text is announced.
void readCardsAloud(QWidget& window);

} // namespace kanal16::ui
