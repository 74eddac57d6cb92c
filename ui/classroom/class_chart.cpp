#include "ui/classroom/class_chart.h"

#include "core/content/by_id.h"

#include <QMouseEvent>

#include <algorithm>
#include <cmath>

namespace kanal16::ui {
namespace {

/// Open water, where a stored class's own have gone.
Area watersOf(const classroom::ClassView& room) {
    const Area* area = findById(room.library().areas, room.venue().area);
    return area ? *area : Area{};
}

} // namespace

ClassChart::ClassChart(const classroom::ClassView& room, QWidget* parent)
    : ChartView(watersOf(room), room.setup().language, {room.venue().centre}, parent) {
    setObjectName(QStringLiteral("class-chart"));
    setFocusPolicy(Qt::StrongFocus);
    zoom(0.7);
}

void ClassChart::showRoom(const classroom::ClassView& room) {
    if (grabbedAt_)
        return;
    Chart chart{chart_.centre};
    nodes_.clear();
    NodeId node = 0;
    const auto add = [&](const Identity& station, LatLon spot) {
        nodes_.push_back(node);
        chart.symbols.push_back({station, spot, node == chosen_});
    };
    for (const auto& [station, spot] : room.venue().stations) {
        ++node;
        add(station, spot);
    }
    for (classroom::SeatId id = 0; id < room.seatCount(); ++id) {
        ++node;
        if (const classroom::SeatStatus seat = room.statusOf(id); !seat.removed)
            add(seat.ship, seat.spot);
    }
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
