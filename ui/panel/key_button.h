#pragma once

#include "core/radio/layout.h"
#include "ui/panel/control.h"

#include <QColor>

namespace kanal16::ui {

/// A rubber key that stands proud of the case, and sinks when pressed.
class KeyButton : public Pushable {
    Q_OBJECT

public:
    KeyButton(const radio::KeyPlace& place, const QColor& keyColour, QWidget* panel);

    void showSnapshot(const radio::Snapshot& snapshot) override;

protected:
    void draw(QPainter& painter) const override;
    QPainterPath outline() const override;
    void resizeEvent(QResizeEvent* event) override;

private:
    QPainterPath shapeOf(const QRectF& rect) const;
    void drawLegend(QPainter& painter, const QRectF& cap) const;

    radio::KeyStyle style_;
    QString label_;
    QColor colour_;
    bool latched_ = false;
};

} // namespace kanal16::ui
