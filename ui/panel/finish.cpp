#include "ui/panel/finish.h"

#include <QFontMetricsF>

#include <algorithm>
#include <cmath>

namespace kanal16::ui::finish {

QRectF rectOf(const radio::Box& box) {
    return {box.x, box.y, box.width, box.height};
}

QRectF grown(const QRectF& rect, double margin) {
    return rect.adjusted(-margin, -margin, margin, margin);
}

QPainterPath rounded(const QRectF& rect, double radius) {
    QPainterPath path;
    const double fitting = std::min({radius, rect.width() / 2, rect.height() / 2});
    path.addRoundedRect(rect, fitting, fitting);
    return path;
}

QPainterPath oval(const QRectF& rect) {
    QPainterPath path;
    path.addEllipse(rect);
    return path;
}

QColor mixed(const QColor& from, const QColor& to, double share) {
    const auto blend = [share](float a, float b) { return static_cast<float>(a + (b - a) * share); };
    return QColor::fromRgbF(blend(from.redF(), to.redF()), blend(from.greenF(), to.greenF()),
                            blend(from.blueF(), to.blueF()), blend(from.alphaF(), to.alphaF()));
}

QColor lit(const QColor& colour, double amount) {
    return mixed(colour, amount > 0 ? Qt::white : Qt::black, std::abs(amount));
}

QColor white(double opacity) {
    return QColor::fromRgbF(1, 1, 1, static_cast<float>(opacity));
}

QColor black(double opacity) {
    return QColor::fromRgbF(0, 0, 0, static_cast<float>(opacity));
}

QColor inkOn(const QColor& colour) {
    return qGray(colour.rgb()) > 150 ? QColor(0x25, 0x28, 0x2d) : QColor(0xe9, 0xec, 0xef);
}

QLinearGradient downwards(const QRectF& rect, const QColor& top, const QColor& bottom) {
    QLinearGradient gradient(rect.topLeft(), rect.bottomLeft());
    gradient.setColorAt(0, top);
    gradient.setColorAt(1, bottom);
    return gradient;
}

void dropShadow(QPainter& painter, const QPainterPath& shape, double fall, double blur, double opacity) {
    const int layers = std::clamp(static_cast<int>(blur * 1.5), 3, 14);
    const QPainterPath fallen = shape.translated(0, fall);
    for (int layer = 1; layer <= layers; ++layer) {
        const double spread = static_cast<double>(layer) / layers;
        painter.strokePath(fallen, QPen(black(opacity * (1.5 - spread) / layers), 2 * blur * spread,
                                        Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    }
    painter.fillPath(fallen, black(opacity));
}

void bevel(QPainter& painter, const QPainterPath& shape, double width, double strength) {
    const QColor light = white(std::abs(strength));
    const QColor shade = black(std::min(1.6 * std::abs(strength), 1.0));
    const QLinearGradient edge =
        downwards(shape.boundingRect(), strength > 0 ? light : shade, strength > 0 ? shade : light);
    painter.strokePath(shape, QPen(edge, width, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
}

void letter(QPainter& painter, const QRectF& rect, const QString& text, double height, const QColor& colour,
            double tracking) {
    // Outlines of a large font scale exactly, where hinted text would jump between sizes.
    constexpr int outlineSize = 100;
    QFont font({"Inter", "Helvetica Neue", "Segoe UI", "DejaVu Sans"});
    font.setPixelSize(outlineSize);
    font.setWeight(QFont::DemiBold);
    font.setLetterSpacing(QFont::AbsoluteSpacing, tracking * outlineSize);
    QPainterPath glyphs;
    glyphs.setFillRule(Qt::WindingFill);
    glyphs.addText(0, 0, font, text);
    const QRectF bounds = glyphs.boundingRect();
    if (bounds.isEmpty())
        return;
    const double capitals = QFontMetricsF(font).capHeight();
    const double scale = std::min(height / capitals, rect.width() / bounds.width());
    painter.save();
    painter.translate(rect.center());
    painter.scale(scale, scale);
    painter.translate(-bounds.center().x(), capitals / 2);
    painter.fillPath(glyphs, colour);
    painter.restore();
}

} // namespace kanal16::ui::finish
