#include "ui/panel/finish.h"
#include "ui/panel/scenery.h"

#include <QImage>
#include <QRandomGenerator>
#include <QtMath>

namespace kanal16::ui {
namespace {

using radio::PartKind;

/// The fine speckle of moulded plastic, a device pixel a grain.
QBrush plasticGrain(const QPainter& painter) {
    QImage grain(96, 96, QImage::Format_ARGB32_Premultiplied);
    QRandomGenerator random(16);
    for (int y = 0; y < grain.height(); ++y) {
        for (int x = 0; x < grain.width(); ++x) {
            const int level = random.bounded(-9, 6);
            grain.setPixel(x, y, level > 0 ? qRgba(level, level, level, level) : qRgba(0, 0, 0, -level));
        }
    }
    QBrush brush(grain);
    brush.setTransform(painter.deviceTransform().inverted());
    return brush;
}

void drawCase(QPainter& painter, const QRectF& box, const QColor& colour) {
    using namespace finish;
    const QPainterPath shell = rounded(box, 26);
    dropShadow(painter, shell, 7, 13, 0.6);
    painter.fillPath(shell, downwards(box, lit(colour, 0.05), lit(colour, -0.5)));
    bevel(painter, rounded(grown(box, -0.8), 25.2), 1.6, 0.3);

    const QRectF front = box.adjusted(6, 5, -6, -8);
    const QPainterPath face = rounded(front, 21);
    painter.strokePath(face, QPen(black(0.3), 2.4));
    QLinearGradient sheen = downwards(front, lit(colour, 0.13), lit(colour, -0.16));
    sheen.setColorAt(0.12, lit(colour, 0.04));
    painter.fillPath(face, sheen);
    painter.fillPath(face, plasticGrain(painter));
    bevel(painter, rounded(grown(front, -0.7), 20.3), 1.4, 0.2);
}

void drawInset(QPainter& painter, const QRectF& box) {
    using namespace finish;
    bevel(painter, rounded(box, 12), 4, -0.24);
    painter.fillPath(rounded(box, 12), insetGlass);
    bevel(painter, rounded(grown(box, -1.2), 11), 1, 0.1);
}

void drawSpeaker(QPainter& painter, const QRectF& box) {
    using namespace finish;
    const int count = qRound(box.height() / 13);
    const double pitch = box.height() / count;
    for (int i = 0; i < count; ++i) {
        const double taper = i == 0 || i == count - 1 ? 8 : 0;
        const QRectF slot(box.left() + taper, box.top() + i * pitch + 2, box.width() - 2 * taper, 6.5);
        painter.fillPath(rounded(slot.translated(0, 1.1), 3.3), white(0.2));
        painter.fillPath(rounded(slot, 3.3), downwards(slot, Qt::black, QColor(0x16, 0x17, 0x1a)));
    }
}

void drawAntenna(QPainter& painter, const QRectF& box) {
    using namespace finish;
    QLinearGradient round(box.topLeft(), box.topRight());
    round.setStops(
        {{0, QColor(0x0c, 0x0d, 0x0f)}, {0.38, QColor(0x4a, 0x4d, 0x54)}, {1, QColor(0x08, 0x08, 0x0a)}});
    const QPainterPath whip = rounded(box.adjusted(8, 0, -8, 0), 17);
    dropShadow(painter, whip, 4, 8, 0.5);
    painter.fillPath(whip, round);
    const QRectF collar(box.left(), box.bottom() - 28, box.width(), 28);
    painter.fillPath(rounded(collar, 6), round);
    bevel(painter, rounded(collar, 6), 1.2, 0.22);
    for (const double y : {4, 8})
        painter.fillRect(QRectF(collar.left(), collar.top() + y, collar.width(), 1.5), black(0.55));
}

void drawSocket(QPainter& painter, const QRectF& box) {
    using namespace finish;
    dropShadow(painter, oval(box), 1.5, 2.5, 0.5);
    painter.fillPath(oval(box), downwards(box, QColor(0xd0, 0xd4, 0xd9), QColor(0x4b, 0x4f, 0x55)));
    const QRectF plug = grown(box, -3.5);
    painter.fillPath(oval(plug), downwards(plug, QColor(0x38, 0x3b, 0x40), QColor(0x0c, 0x0d, 0x0f)));
    bevel(painter, oval(grown(plug, -4)), 1.2, 0.2);
}

/// Hangs in a bight from the microphone's foot to the socket, coiled except at its ends.
void drawCord(QPainter& painter, QPointF from, QPointF to) {
    using namespace finish;
    const double sag = (8 * (radio::Layout::height - 28) - from.y() - to.y()) / 6;
    QPainterPath cord(from);
    cord.cubicTo({from.x() + 12, sag}, {to.x() + (from.x() - to.x() < 200 ? 45 : -20), sag}, to);
    for (const double width : {22, 17, 12})
        painter.strokePath(cord.translated(0, 4), QPen(black(0.11), width, Qt::SolidLine, Qt::RoundCap));
    painter.strokePath(cord, QPen(QColor(0x0d, 0x0e, 0x10), 9, Qt::SolidLine, Qt::RoundCap));
    painter.strokePath(cord.translated(-0.8, -1), QPen(white(0.16), 2.5, Qt::SolidLine, Qt::RoundCap));

    constexpr double straight = 20;
    constexpr double pitch = 6.4;
    const int turns = static_cast<int>((cord.length() - 2 * straight) / pitch);
    for (int turn = 0; turn <= turns; ++turn) {
        const double share = cord.percentAtLength(straight + turn * pitch);
        painter.save();
        painter.translate(cord.pointAtPercent(share));
        painter.rotate(14 - cord.angleAtPercent(share));
        const QRectF coil(-2.9, -10.5, 5.8, 21);
        QLinearGradient shine = downwards(coil, QColor(0x1a, 0x1b, 0x1e), QColor(0x0e, 0x0f, 0x11));
        shine.setColorAt(0.6, QColor(0x58, 0x5c, 0x64));
        painter.fillPath(rounded(coil, 2.9), shine);
        painter.strokePath(rounded(coil, 2.9), QPen(black(0.85), 0.9));
        painter.restore();
    }
}

void drawPart(QPainter& painter, const radio::Part& part, const QColor& caseColour) {
    const QRectF box = finish::rectOf(part.box);
    switch (part.kind) {
    case PartKind::Case:
        return drawCase(painter, box, caseColour);
    case PartKind::Inset:
        return drawInset(painter, box);
    case PartKind::Speaker:
        return drawSpeaker(painter, box);
    case PartKind::Antenna:
        return drawAntenna(painter, box);
    case PartKind::Socket:
        return drawSocket(painter, box);
    case PartKind::Lettering:
        return finish::letter(painter, box, QString::fromStdString(part.text), 7.5, QColor(0xb4, 0xba, 0xc2),
                              0.2);
    case PartKind::Microphone:
    case PartKind::Display:
    case PartKind::ChannelDisplay:
        return;
    }
}

} // namespace

void drawCasework(QPainter& painter, const radio::Layout& layout) {
    const QColor caseColour(layout.caseColour);
    for (const radio::Part& part : layout.parts)
        drawPart(painter, part, caseColour);
    for (const radio::KnobPlace& knob : layout.knobs) {
        const QRectF box = finish::rectOf(knob.box);
        finish::letter(painter, {box.left() - 8, box.bottom() + 7, box.width() + 16, 12},
                       QString::fromStdString(knob.label), 8, finish::inkOn(caseColour), 0.08);
    }
    const radio::Part* microphone = layout.find(PartKind::Microphone);
    const radio::Part* socket = layout.find(PartKind::Socket);
    if (microphone && socket) {
        const QRectF box = finish::rectOf(microphone->box);
        drawCord(painter, {box.center().x(), box.bottom() - 4}, finish::rectOf(socket->box).center());
    }
}

} // namespace kanal16::ui
