#pragma once

#include "core/training/briefing.h"

#include <QWidget>

namespace kanal16::ui {

/// A sketch of the waters around the learner's ship.
class ChartView : public QWidget {
    Q_OBJECT

public:
    ChartView(const Briefing& briefing, std::vector<StationSetup> stations, QWidget* parent = nullptr);

    QSize sizeHint() const override { return {200, 110}; }
    QSize minimumSizeHint() const override { return sizeHint(); }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QPointF pointOf(LatLon position) const;
    double pixelsPerMile() const;
    void paintSea(QPainter& painter);
    void paintRiver(QPainter& painter);
    /// Leaves the label out where it finds no free place beside the point.
    void paintLabel(QPainter& painter, QPointF at, const QString& text, bool bold = false);

    Area area_;
    LatLon own_;
    QString ownName_;
    std::vector<StationSetup> stations_;
    std::vector<QRectF> taken_;
};

} // namespace kanal16::ui
