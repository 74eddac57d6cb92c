#pragma once

#include "core/radio/layout.h"

#include <QColor>
#include <QLinearGradient>
#include <QPainter>
#include <QPainterPath>

/// Light, shade and lettering that all parts of the set share. The light comes from above.
namespace kanal16::ui::finish {

/// What displays are set into.
inline const QColor insetGlass{0x10, 0x11, 0x14};
inline const QColor focusRing{0x6c, 0xc7, 0xff};

QRectF rectOf(const radio::Box& box);
QRectF grown(const QRectF& rect, double margin);
QPainterPath rounded(const QRectF& rect, double radius);
QPainterPath oval(const QRectF& rect);

QColor mixed(const QColor& from, const QColor& to, double share);
/// Towards white for a positive amount, and towards black for a negative one.
QColor lit(const QColor& colour, double amount);
QColor white(double opacity);
QColor black(double opacity);
/// A colour of print that can be read on this one.
QColor inkOn(const QColor& colour);
QLinearGradient downwards(const QRectF& rect, const QColor& top, const QColor& bottom);

void dropShadow(QPainter& painter, const QPainterPath& shape, double fall, double blur, double opacity);
/// Bright along the top and dark along the bottom; a negative strength gives a hollow.
void bevel(QPainter& painter, const QPainterPath& shape, double width, double strength);

/// Centred capitals `height` tall, or as much smaller as the width requires.
void letter(QPainter& painter, const QRectF& rect, const QString& text, double height, const QColor& colour,
            double tracking = 0.03);

} // namespace kanal16::ui::finish
