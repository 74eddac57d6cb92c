#pragma once

#include "core/classroom/class_view.h"
#include "ui/practice/chart_view.h"

namespace kanal16::ui {

/// Every ship of a class. One is moved by dragging it, or by the arrow keys once it is chosen.
class ClassChart : public ChartView {
    Q_OBJECT

public:
    explicit ClassChart(const classroom::ClassView& room, QWidget* parent = nullptr);

    void showRoom(const classroom::ClassView& room);
    void choose(NodeId ship) { chosen_ = ship; }

signals:
    void moved(kanal16::NodeId ship, kanal16::LatLon to);

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void zoom(double factor);
    Chart::Symbol* chosenSymbol();

    std::vector<NodeId> nodes_; ///< of the symbols
    NodeId chosen_ = 0;
    std::optional<QPointF> grabbedAt_;
};

} // namespace kanal16::ui
