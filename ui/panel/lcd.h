#pragma once

#include "core/radio/layout.h"
#include "ui/panel/control.h"
#include "ui/panel/display_news.h"
#include "ui/panel/dot_matrix.h"

#include <QTimer>

namespace kanal16::ui {

/// A backlit display. It flashes during an alarm or the countdown, and its envelope does while a call is
/// unread. Otherwise it keeps no timer running.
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
    void focusInEvent(QFocusEvent* event) override;

private:
    void setFlashColour(const QColor& colour);
    void setUnread(bool unread);
    void showDots();
    QRectF dotArea() const;

    bool main_;
    QColor backlight_;
    QColor glow_;
    QColor flashColour_; ///< Invalid while nothing flashes.
    bool flashLit_ = false;
    QTimer flashTimer_;
    QTimer envelopeTimer_;
    bool envelopeDark_ = false;
    radio::Snapshot snapshot_;
    DotMatrix dots_;
    DisplayNews news_;
};

} // namespace kanal16::ui
