#pragma once

#include "core/scenario/area.h"

#include <QWidget>

namespace kanal16::ui {

struct Chart {
    struct Symbol {
        Identity station;
        LatLon spot;
        bool marked = false; ///< the learner's own ship, or the one that is chosen
    };

    LatLon centre;
    std::vector<Symbol> symbols;
};

/// A sketch of the waters, with the stations in them.
class ChartView : public QWidget {
    Q_OBJECT

public:
    ChartView(Area area, Language language, Chart chart, QWidget* parent = nullptr);

    void showChart(Chart chart);

    QSize sizeHint() const override { return {200, 110}; }
    QSize minimumSizeHint() const override { return sizeHint(); }

protected:
    void paintEvent(QPaintEvent* event) override;

    QPointF pointOf(LatLon position) const;
    LatLon positionAt(QPointF point) const;

    Chart chart_;
    double milesHigh_;

private:
    double pixelsPerMile() const;
    void paintSea(QPainter& painter);
    void paintRiver(QPainter& painter);
    /// Leaves the label out where it finds no free place beside the point.
    void paintLabel(QPainter& painter, QPointF at, const QString& text, bool bold = false);

    Area area_;
    std::vector<QRectF> taken_;
};

} // namespace kanal16::ui
