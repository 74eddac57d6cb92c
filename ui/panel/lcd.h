#pragma once

#include "core/radio/layout.h"
#include "ui/panel/control.h"
#include "ui/panel/dot_matrix.h"

#include <QTimer>

namespace kanal16::ui {

/// A backlit display. It flashes during an alarm or the countdown, and otherwise keeps no timer running.
class Lcd : public Control {
    Q_OBJECT

public:
    Lcd(const radio::Part& part, const QColor& backlight, QWidget* panel);

    QAccessible::Role role() const override { return QAccessible::StaticText; }
    void showSnapshot(const radio::Snapshot& snapshot) override;

protected:
    void drawGround(QPainter& painter) const override;
    void draw(QPainter& painter) const override;
    QPainterPath outline() const override;

private:
    void setFlashColour(const QColor& colour);

    bool main_;
    QColor backlight_;
    QColor glow_;
    QColor flashColour_; ///< Invalid while nothing flashes.
    bool flashLit_ = false;
    QTimer flashTimer_;
    double contrast_ = 0;
    DotMatrix dots_;
};

} // namespace kanal16::ui
