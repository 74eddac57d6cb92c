#include "ui/classroom/class_chart.h"

#include <QMouseEvent>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace kanal16::ui {

ClassChart::ClassChart(const classroom::Classroom& room, QWidget* parent)
    : ChartView(*room.waters().area, room.setup().language, {room.waters().spot}, parent) {
    setObjectName(QStringLiteral("class-chart"));
    setFocusPolicy(Qt::StrongFocus);
    zoom(0.7);
}

void ClassChart::showRoom(const classroom::Classroom& room) {
    if (grabbedAt_)
        return;
    nodes_.resize(room.waters().cast.size());
    std::iota(nodes_.begin(), nodes_.end(), NodeId{1});
    for (const classroom::Seat& seat : room.seats()) {
        if (!seat.removed)
            nodes_.push_back(seat.onEther().node());
    }
    Chart chart{chart_.centre};
    for (const NodeId node : nodes_)
        chart.symbols.push_back(
            {room.world().identityOf(node), room.world().ether().aerial(node).position, node == chosen_});
    showChart(std::move(chart));
}

Chart::Symbol* ClassChart::chosenSymbol() {
    const auto found = std::find(nodes_.begin(), nodes_.end(), chosen_);
    return found == nodes_.end() ? nullptr
                                 : &chart_.symbols[static_cast<std::size_t>(found - nodes_.begin())];
}

void ClassChart::mousePressEvent(QMouseEvent* event) {
    double nearest = 16;
    for (std::size_t index = 0; index < nodes_.size(); ++index) {
        const Chart::Symbol& symbol = chart_.symbols[index];
        const double distance = QLineF(pointOf(symbol.spot), event->position()).length();
        if (!symbol.station.coast && distance < nearest) {
            nearest = distance;
            chosen_ = nodes_[index];
            grabbedAt_ = event->position();
        }
    }
    for (Chart::Symbol& symbol : chart_.symbols)
        symbol.marked = &symbol == chosenSymbol();
    update();
}

void ClassChart::mouseMoveEvent(QMouseEvent* event) {
    if (Chart::Symbol* symbol = chosenSymbol(); symbol && grabbedAt_) {
        symbol->spot = positionAt(event->position());
        update();
    }
}

void ClassChart::mouseReleaseEvent(QMouseEvent* event) {
    const auto from = std::exchange(grabbedAt_, {});
    if (from && QLineF(*from, event->position()).length() > 3)
        emit moved(chosen_, positionAt(event->position()));
}

void ClassChart::zoom(double factor) {
    milesHigh_ = std::clamp(milesHigh_ * factor, 2.0, 250.0);
    update();
}

void ClassChart::wheelEvent(QWheelEvent* event) {
    zoom(std::pow(0.998, event->angleDelta().y()));
}

void ClassChart::keyPressEvent(QKeyEvent* event) {
    const Chart::Symbol* symbol = chosenSymbol();
    const int key = event->key();
    if (key == Qt::Key_Plus || key == Qt::Key_Minus)
        zoom(key == Qt::Key_Plus ? 0.8 : 1.25);
    else if (symbol && key >= Qt::Key_Left && key <= Qt::Key_Down)
        emit moved(chosen_, travelled(symbol->spot, 90 * (key - Qt::Key_Up), milesHigh_ / 15));
    else
        event->ignore();
}

} // namespace kanal16::ui
