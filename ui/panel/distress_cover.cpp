#include "ui/panel/distress_cover.h"

#include "ui/panel/finish.h"

#include <QKeyEvent>
#include <QtMath>

#include <algorithm>
#include <utility>

namespace kanal16::ui {
namespace {
constexpr double coverOpenDegrees = 111;
constexpr int coverSwingMillis = 130;
} // namespace

DistressCover::DistressCover(const QRectF& keyBox, QWidget* panel)
    : Control("cover", finish::grown(keyBox, 4), panel), shut_(box()) {
    swing_.setDuration(coverSwingMillis);
    swing_.setEasingCurve(QEasingCurve::OutQuad);
    connect(&swing_, &QVariantAnimation::valueChanged, this,
            [this](const QVariant& degrees) { swingTo(degrees.toDouble()); });
    connect(&swing_, &QVariantAnimation::finished, this,
            [this] { setAttribute(Qt::WA_TransparentForMouseEvents, false); });
}

void DistressCover::showSnapshot(const radio::Snapshot& snapshot) {
    if (std::exchange(open_, snapshot.coverOpen) == snapshot.coverOpen)
        return;
    setAccessibleDescription(open_ ? tr("open") : tr("shut"));
    const double from = degrees_;
    const double to = open_ ? coverOpenDegrees : 0;
    swing_.stop();
    // A quick hand must reach the key while the flap is still rising.
    setAttribute(Qt::WA_TransparentForMouseEvents, isVisible() && open_);
    if (!isVisible())
        return swingTo(to);
    swing_.setKeyValues({{0, from}, {1, to}});
    swing_.start();
}

void DistressCover::swingTo(double degrees) {
    degrees_ = degrees;
    const double reach = shut_.height() * qCos(qDegreesToRadians(degrees));
    const double height = std::max(std::abs(reach), 4.0);
    setBox({shut_.left(), reach < 0 ? shut_.top() - height : shut_.top(), shut_.width(), height});
}

QPainterPath DistressCover::outline() const {
    return finish::rounded(box(), 8);
}

void DistressCover::draw(QPainter& painter) const {
    using namespace finish;
    const bool inside = degrees_ > 90;
    const QPainterPath flap = outline();
    const QColor red(0xd8, 0x24, 0x1e);
    dropShadow(painter, flap, inside ? 0.5 : 2, 2.5, 0.4);
    painter.fillPath(flap, inside ? downwards(box(), lit(red, -0.1), lit(red, -0.55))
                                  : downwards(box(), lit(red, 0.1), lit(red, -0.28)));
    bevel(painter, rounded(grown(box(), -0.8), 7.5), 1.6, 0.35);

    if (inside) {
        painter.fillPath(rounded(box().adjusted(6, 6, -6, -3), 4), black(0.28));
    } else {
        painter.save();
        painter.translate(shut_.topLeft());
        painter.scale(1, box().height() / shut_.height());
        const QRectF face({}, shut_.size());
        painter.fillPath(rounded({4, 4, face.width() - 8, face.height() * 0.4}, 5),
                         downwards({0, 0, 1, face.height() * 0.42}, white(0.26), white(0)));
        letter(painter, face.adjusted(9, 0, -9, -6), "DISTRESS", 12, Qt::white);
        const QRectF lip(face.center().x() - 20, face.bottom() - 14, 40, 7);
        painter.fillPath(rounded(lip, 3.5), downwards(lip, black(0.45), white(0.2)));
        painter.restore();
    }
    for (const double share : {0.14, 0.66}) {
        const QRectF knuckle(shut_.left() + shut_.width() * share, shut_.top() - 3, shut_.width() * 0.2, 6);
        painter.fillPath(rounded(knuckle, 2.5),
                         downwards(knuckle, QColor(0xb9, 0xbd, 0xc2), QColor(0x3a, 0x3d, 0x42)));
    }
}

void DistressCover::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton)
        flip();
}

void DistressCover::keyPressEvent(QKeyEvent* event) {
    event->setAccepted(activates(*event));
    if (event->isAccepted() && !event->isAutoRepeat())
        flip();
}

} // namespace kanal16::ui
