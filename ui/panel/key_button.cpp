#include "ui/panel/key_button.h"

#include "core/radio/model.h"
#include "ui/panel/finish.h"

#include <algorithm>
#include <utility>

namespace kanal16::ui {
namespace {

using radio::Key;
using radio::KeyStyle;

constexpr double keyTravel = 2.6;

QString keyObjectName(Key key) {
    return key == Key::PushToTalk ? "microphone" : QString::fromStdString(radio::controlName(key));
}

QColor colourOfKey(const radio::KeyPlace& place, const QColor& plain) {
    if (place.key == Key::Distress)
        return {0xf0, 0x26, 0x1e};
    return place.style == KeyStyle::Blue ? QColor(0x1b, 0x62, 0xc4) : plain;
}

void drawArrowLegend(QPainter& painter, Key key, const QColor& ink) {
    painter.rotate(key == Key::Up ? 0 : key == Key::Right ? 90 : key == Key::Down ? 180 : 270);
    painter.setPen(QPen(ink, 1.5, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.setBrush(ink);
    painter.drawPolygon(QPolygonF({{0, -4}, {5.5, 3.5}, {-5.5, 3.5}}));
}

void drawPowerLegend(QPainter& painter, const QColor& ink) {
    painter.setPen(QPen(ink, 1.9, Qt::SolidLine, Qt::RoundCap));
    painter.drawArc(QRectF(-6.5, -6, 13, 13), 125 * 16, 290 * 16);
    painter.drawLine(QPointF(0, -7.5), QPointF(0, -0.5));
}

void drawSideLegend(QPainter& painter, const QString& label, double length, const QColor& ink) {
    for (int offset = 28; offset < length / 2 - 12; offset += 8) {
        for (const int y : {-offset, offset}) {
            painter.fillPath(finish::rounded({-9, y - 0.5, 18, 3}, 1.5), finish::black(0.45));
            painter.fillPath(finish::rounded({-9, y - 1.5, 18, 2.5}, 1.5), finish::white(0.2));
        }
    }
    painter.rotate(-90);
    finish::letter(painter, {-20, -10, 40, 20}, label, 11, ink);
}

} // namespace

KeyButton::KeyButton(const radio::KeyPlace& place, const QColor& keyColour, QWidget* panel)
    : Pushable(keyObjectName(place.key), place.key, finish::rectOf(place.box), panel), style_(place.style),
      label_(QString::fromStdString(place.label)), colour_(colourOfKey(place, keyColour)) {}

void KeyButton::showSnapshot(const radio::Snapshot& snapshot) {
    if (key() == Key::PushToTalk && std::exchange(latched_, snapshot.transmitting) != snapshot.transmitting)
        redraw();
    if (radio::isSoftKey(key())) {
        const int slot = static_cast<int>(key()) - static_cast<int>(Key::Soft1);
        const QString meaning = QString::fromStdString(snapshot.screen.softKeys[slot]);
        if (meaning != accessibleDescription())
            setAccessibleDescription(meaning);
    }
}

QPainterPath KeyButton::shapeOf(const QRectF& rect) const {
    return style_ == KeyStyle::Round ? finish::oval(rect) : finish::rounded(rect, 7);
}

QPainterPath KeyButton::outline() const {
    return shapeOf(finish::grown(box(), 1));
}

void KeyButton::resizeEvent(QResizeEvent*) {
    // A round key may sit in the middle of a knob, whose clicks its corners must not take.
    if (style_ == KeyStyle::Round)
        setMask(QRegion(rect(), QRegion::Ellipse));
}

void KeyButton::draw(QPainter& painter) const {
    using namespace finish;
    const bool sunk = isDown() || latched_;
    const QPainterPath well = shapeOf(grown(box(), 0.8));
    bevel(painter, well, 2.4, -0.2);
    painter.fillPath(well, QColor(0x0b, 0x0c, 0x0e));

    // The distress key lies deep in a well, so that an open cover is not taken for a shut one.
    const bool recessed = key() == Key::Distress;
    if (recessed)
        painter.fillPath(shapeOf(grown(box(), -2)), downwards(box(), Qt::black, QColor(0x2a, 0x2c, 0x31)));
    const QRectF flank = recessed ? box().adjusted(9, 12, -9, -10) : grown(box(), -0.8);
    const QRectF cap = flank.adjusted(0, 0, 0, -keyTravel).translated(0, sunk ? keyTravel : 0);
    if (!sunk)
        painter.fillPath(shapeOf(flank), lit(colour_, -0.5));
    const QColor colour = latched_ ? QColor(0xc8, 0x32, 0x28) : lit(colour_, sunk ? -0.22 : 0);
    painter.fillPath(shapeOf(cap),
                     downwards(cap, lit(colour, sunk ? -0.1 : 0.13), lit(colour, sunk ? 0.03 : -0.14)));
    bevel(painter, shapeOf(grown(cap, -0.6)), 1.2, sunk ? 0.06 : 0.24);
    drawLegend(painter, cap);
}

void KeyButton::drawLegend(QPainter& painter, const QRectF& cap) const {
    const QColor ink = finish::inkOn(colour_);
    painter.translate(cap.center());
    const QRectF room(5 - cap.width() / 2, -cap.height() / 2, cap.width() - 10, cap.height());
    if (key() == Key::Distress)
        finish::letter(painter, room, "DISTRESS", 11, Qt::white);
    else if (style_ == KeyStyle::Side)
        drawSideLegend(painter, label_, cap.height(), ink);
    else if (!label_.isEmpty())
        finish::letter(painter, room, label_,
                       radio::isDigitKey(key())   ? 14
                       : style_ == KeyStyle::Blue ? 13
                                                  : 10.5,
                       ink);
    else if (key() == Key::Power)
        drawPowerLegend(painter, ink);
    else if (key() >= Key::Up && key() <= Key::Right)
        drawArrowLegend(painter, key(), ink);
    else
        painter.fillPath(finish::rounded({-14, -1.5, 28, 3}, 1.5), finish::mixed(ink, colour_, 0.3));
}

} // namespace kanal16::ui
