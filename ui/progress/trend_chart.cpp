#include "ui/progress/trend_chart.h"

#include "ui/progress/pieces.h"
#include "ui/theme/theme.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QHelpEvent>
#include <QLabel>
#include <QPainter>
#include <QToolTip>

namespace kanal16::ui {

TrendChart::TrendChart() {
    setMinimumHeight(140);
    setAccessibleName(tr("Trend of your scores"));
}

void TrendChart::setPoints(std::vector<Point> points) {
    points_ = std::move(points);
    QStringList details;
    for (const Point& point : points_)
        details << point.detail;
    setAccessibleDescription(details.join(u' '));
    update();
}

QRectF TrendChart::plot() const {
    return QRectF(rect()).adjusted(30, 8, 0, -24);
}

QPointF TrendChart::placeOf(std::size_t index) const {
    const QRectF area = plot().adjusted(6, 0, -6, 0);
    const double along = points_.size() < 2 ? 0.5 : static_cast<double>(index) / (points_.size() - 1.0);
    return {area.left() + along * area.width(), area.bottom() - area.height() * points_[index].score / 100};
}

void TrendChart::paintAxes(QPainter& painter) const {
    const QRectF area = plot();
    for (int score = 0; score <= 100; score += 25) {
        const double y = std::round(area.bottom() - area.height() * score / 100) + 0.5;
        painter.setPen(colour::line);
        painter.drawLine(QPointF(area.left(), y), QPointF(area.right(), y));
        painter.setPen(colour::muted);
        painter.drawText(QRectF(0, y - 8, area.left() - 6, 16), Qt::AlignRight | Qt::AlignVCenter,
                         QString::number(score));
    }
    constexpr double gap = 22;
    double freeFrom = 0;
    QString last;
    for (std::size_t index = 0; index < points_.size(); ++index) {
        const QString& label = points_[index].label;
        const double length = painter.fontMetrics().horizontalAdvance(label);
        const double left = std::min(placeOf(index).x() - length / 2, width() - length - 1);
        if (label == last || left < freeFrom)
            continue;
        painter.drawText(QPointF(left, height() - 4), label);
        freeFrom = left + length + gap;
        last = label;
    }
}

void TrendChart::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    QFont small = font();
    small.setPixelSize(11);
    painter.setFont(small);
    paintAxes(painter);
    if (points_.empty())
        return;
    QPolygonF line;
    for (std::size_t index = 0; index < points_.size(); ++index)
        line << placeOf(index);
    QPolygonF beneath = line;
    beneath << QPointF(line.last().x(), plot().bottom()) << QPointF(line.first().x(), plot().bottom());
    QColor wash = colour::accent;
    wash.setAlpha(28);
    painter.setPen(Qt::NoPen);
    painter.setBrush(wash);
    painter.drawPolygon(beneath);
    painter.setPen(QPen(colour::accent, 1.75, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.drawPolyline(line);
    painter.setPen(QPen(colour::surface, 1.5));
    for (std::size_t index = 0; index < points_.size(); ++index) {
        painter.setBrush(points_[index].colour);
        painter.drawEllipse(placeOf(index), 4, 4);
    }
}

bool TrendChart::event(QEvent* event) {
    if (event->type() != QEvent::ToolTip || points_.empty())
        return QWidget::event(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    const auto distance = [&](std::size_t index) { return std::abs(placeOf(index).x() - help->x()); };
    std::size_t nearest = 0;
    while (nearest + 1 < points_.size() && distance(nearest + 1) < distance(nearest))
        ++nearest;
    QToolTip::showText(help->globalPos(), points_[nearest].detail, this);
    return true;
}

std::vector<TrendChart::Point> TrendCard::pointsOf(const std::vector<study::Tally>& tallies, bool byDay,
                                                   Language language) {
    std::vector<TrendChart::Point> points;
    for (const study::Tally& tally : tallies) {
        const QString date = shortDateText(tally.day, language);
        const int score = tally.meanScore();
        if (byDay)
            points.push_back({score, colour::accent, date,
                              tr("%1: average score %2, passed %3 of %4.")
                                  .arg(date)
                                  .arg(score)
                                  .arg(tally.passes)
                                  .arg(tally.attempts)});
        else if (tally.passes > 0)
            points.push_back({score, colour::good, date, tr("%1: passed with %2.").arg(date).arg(score)});
        else
            points.push_back(
                {score, colour::danger, date, tr("%1: not passed, score %2.").arg(date).arg(score)});
    }
    return points;
}

TrendCard::TrendCard(const study::Summary& summary, Language language) {
    constexpr std::size_t daysForALine = 4;
    QVBoxLayout* column = layOutAsCard(*this);
    auto* top = new QHBoxLayout;
    top->addWidget(plainLabel(tr("TREND"), "heading"), 1, Qt::AlignTop);
    column->addLayout(top);
    if (summary.latestAttempts.empty()) {
        column->addWidget(
            yieldingLabel(tr("The chart begins with your first attempt that is not guided."), "muted"));
        column->addStretch();
        return;
    }
    auto* chart = new TrendChart;
    auto* scale = new QComboBox;
    scale->setObjectName(QStringLiteral("trendScale"));
    scale->setAccessibleName(tr("What the chart shows"));
    scale->addItems({tr("Score of each attempt"), tr("Average score of each day")});
    top->addWidget(scale);
    column->addWidget(chart, 1);
    const std::array series{pointsOf(summary.latestAttempts, false, language),
                            pointsOf(summary.latestDays, true, language)};
    scale->setCurrentIndex(summary.latestDays.size() >= daysForALine ? 1 : 0);
    chart->setPoints(series.at(scale->currentIndex()));
    connect(scale, &QComboBox::currentIndexChanged, chart,
            [=](int index) { chart->setPoints(series.at(index)); });
}

} // namespace kanal16::ui
