#pragma once

#include "core/study/summary.h"

#include <QFrame>

namespace kanal16::ui {

/// Scores from 0 to 100, evenly spaced, the latest on the right.
class TrendChart : public QWidget {
    Q_OBJECT

public:
    struct Point {
        int score = 0;
        QColor colour;
        QString label; ///< on the axis
        QString detail;
    };

    TrendChart();
    void setPoints(std::vector<Point> points);
    const std::vector<Point>& points() const { return points_; }

protected:
    void paintEvent(QPaintEvent* event) override;
    bool event(QEvent* event) override;

private:
    QRectF plot() const;
    QPointF placeOf(std::size_t index) const;
    void paintAxes(QPainter& painter) const;

    std::vector<Point> points_;
};

/// The chart, by day or by attempt.
class TrendCard : public QFrame {
    Q_OBJECT

public:
    TrendCard(const study::Summary& summary, Language language);

private:
    static std::vector<TrendChart::Point> pointsOf(const std::vector<study::Tally>& tallies, bool byDay,
                                                   Language language);
};

} // namespace kanal16::ui
