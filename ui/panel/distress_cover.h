#pragma once

#include "ui/panel/control.h"

#include <QVariantAnimation>

namespace kanal16::ui {

/// The flap over the distress key, hinged along its top edge. Open, it stands clear of the key.
class DistressCover : public Control {
    Q_OBJECT

public:
    DistressCover(const QRectF& keyBox, QWidget* panel);

    QAccessible::Role role() const override { return QAccessible::Button; }
    void showSnapshot(const radio::Snapshot& snapshot) override;
    void flip() { emit input(radio::MoveCover{!open_}); }

protected:
    void draw(QPainter& painter) const override;
    QPainterPath outline() const override;
    double margin() const override { return 5; }
    void mousePressEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void swingTo(double degrees);

    QRectF shut_;
    bool open_ = false;
    double degrees_ = 0;
    QVariantAnimation swing_;
};

} // namespace kanal16::ui
