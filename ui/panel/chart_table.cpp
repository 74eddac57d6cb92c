#include "ui/panel/finish.h"
#include "ui/panel/scenery.h"

#include <QtMath>

#include <cmath>

namespace kanal16::ui {
namespace {

constexpr double graticuleSpacing = 130;
constexpr QPointF roseCentre(124, 284);
constexpr double roseRadius = 88;

QColor chartInk(double opacity) {
    return QColor::fromRgbF(0.62F, 0.78F, 0.88F, static_cast<float>(opacity));
}

/// A closed, uneven line round a shoal. Contours of one shoal share their bays and spits.
QPainterPath depthContour(QPointF centre, double radius) {
    QPolygonF points;
    for (int degrees = 0; degrees <= 360; degrees += 2) {
        const double angle = qDegreesToRadians(degrees);
        const double reach =
            radius * (1 + 0.13 * qSin(3 * angle + centre.x()) + 0.06 * qSin(7 * angle + radius / 70)) +
            4 * qSin(17 * angle + radius / 30);
        points << centre + QPointF(qCos(angle) * 1.25, qSin(angle)) * reach;
    }
    QPainterPath contour;
    contour.addPolygon(points);
    return contour;
}

void drawShoal(QPainter& painter, QPointF centre) {
    for (const double radius : {290, 205, 140}) {
        painter.fillPath(depthContour(centre, radius), chartInk(0.022));
        painter.strokePath(depthContour(centre, radius), QPen(chartInk(0.15), 0.8));
    }
    painter.fillPath(depthContour(centre, 85), QColor(0x2f, 0x38, 0x33));
    painter.strokePath(depthContour(centre, 85), QPen(chartInk(0.3), 1));
}

void drawGraticuleAndSoundings(QPainter& painter, const QRectF& area) {
    const auto cellOf = [](double units) { return static_cast<int>(std::floor(units / graticuleSpacing)); };
    painter.setPen(QPen(chartInk(0.09), 0.7));
    for (int row = cellOf(area.top()); row <= cellOf(area.bottom()); ++row)
        painter.drawLine(QLineF(area.left(), row * graticuleSpacing, area.right(), row * graticuleSpacing));
    for (int column = cellOf(area.left()); column <= cellOf(area.right()); ++column) {
        const double x = column * graticuleSpacing;
        painter.drawLine(QLineF(x, area.top(), x, area.bottom()));
        for (int row = cellOf(area.top()); row <= cellOf(area.bottom()); ++row) {
            const int scatter = std::abs(column * 73 + row * 151 + column * row * 29);
            const QRectF spot(x + 12 + scatter % 89, row * graticuleSpacing + 12 + scatter % 97, 20, 10);
            if (QLineF(spot.center(), roseCentre).length() > roseRadius + 10)
                finish::letter(painter, spot, QString::number(8 + scatter % 27), 6.5, chartInk(0.26));
        }
    }
}

void drawCompassRose(QPainter& painter, QPointF centre, double radius) {
    const QColor magenta(0xc9, 0x7f, 0xc0, 78);
    painter.save();
    painter.translate(centre);
    painter.setPen(QPen(magenta, 0.8));
    painter.drawEllipse(QPointF(), radius, radius);
    painter.drawEllipse(QPointF(), radius * 0.6, radius * 0.6);
    for (int degrees = 0; degrees < 360; degrees += 5) {
        const double tick = degrees % 90 == 0 ? radius * 0.6 : degrees % 10 == 0 ? 7 : 4;
        const double from = degrees % 90 == 0 ? radius * 0.6 : radius;
        painter.drawLine(QLineF(0, -from, 0, tick - from));
        if (degrees % 30 == 0)
            finish::letter(painter, {-12, 10 - radius, 24, 8}, QString("%1").arg(degrees, 3, 10, QChar('0')),
                           5.5, magenta);
        painter.rotate(5);
    }
    painter.restore();
}

} // namespace

void drawChartTable(QPainter& painter, const QRectF& area) {
    QRadialGradient lamplight({radio::Layout::width / 2, radio::Layout::height * 0.3}, 760);
    lamplight.setStops({{0, QColor(0x21, 0x39, 0x4b)}, {1, QColor(0x0e, 0x1a, 0x25)}});
    painter.fillRect(area, lamplight);
    drawShoal(painter, {10, 20});
    drawShoal(painter, {1060, -70});
    drawGraticuleAndSoundings(painter, area);
    drawCompassRose(painter, roseCentre, roseRadius);
}

} // namespace kanal16::ui
