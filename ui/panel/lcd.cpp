#include "ui/panel/lcd.h"

#include "ui/panel/finish.h"
#include "ui/panel/screen_dots.h"
#include "ui/theme/announce.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace kanal16::ui {
namespace {

/// Well under the three flashes a second that can cause seizures.
constexpr int flashPhaseMillis = 400;
constexpr int envelopePhaseMillis = 600;
const QColor unlitGlass(0x86, 0x8e, 0x7e);

QColor flashColourFor(const radio::Snapshot& snapshot) {
    const bool grave = snapshot.alarm == radio::Alarm::Distress ||
                       snapshot.alarm == radio::Alarm::DistressAck ||
                       snapshot.screen.form == radio::Screen::Form::Countdown;
    if (grave)
        return {0xff, 0x62, 0x50};
    return snapshot.alarm ? QColor(0x74, 0xc4, 0xff) : QColor();
}

} // namespace

Lcd::Lcd(const radio::Part& part, const QColor& backlight, QWidget* panel)
    : Control(QString::fromUtf8(nameOf(part.kind)), finish::rectOf(part.box), panel),
      main_(part.kind == radio::PartKind::Display), backlight_(backlight), glow_(unlitGlass),
      flashTimer_(this), envelopeTimer_(this), dots_(main_ ? mainScreenDots({}) : channelScreenDots({})) {
    // Spares the panel from painting beneath its largest part.
    setAttribute(Qt::WA_OpaquePaintEvent);
    if (!main_)
        setFocusPolicy(Qt::NoFocus);
    flashTimer_.setInterval(flashPhaseMillis);
    connect(&flashTimer_, &QTimer::timeout, this, [this] {
        flashLit_ = !flashLit_;
        redrawGround();
    });
    envelopeTimer_.setObjectName("envelope");
    envelopeTimer_.setInterval(envelopePhaseMillis);
    connect(&envelopeTimer_, &QTimer::timeout, this, [this] {
        envelopeDark_ = !envelopeDark_;
        showDots();
    });
}

void Lcd::showSnapshot(const radio::Snapshot& snapshot) {
    const QColor glow = snapshot.on ? finish::mixed(unlitGlass, backlight_, std::sqrt(snapshot.backlight))
                                    : finish::lit(unlitGlass, -0.42);
    if (std::exchange(glow_, glow) != glow)
        redrawGround();
    if (main_) {
        setFlashColour(flashColourFor(snapshot));
        setUnread(snapshot.on && snapshot.unreadCalls);
    }
    if (snapshot.contrast != snapshot_.contrast)
        redraw();
    snapshot_ = snapshot;
    showDots();

    QStringList lines;
    for (const std::string& line : snapshot.lines)
        lines << QString::fromStdString(line);
    const QString text = !snapshot.on ? tr("Switched off") : main_ ? lines.join('\n') : lines.value(0);
    if (text == accessibleDescription())
        return;
    setAccessibleDescription(text);
    if (main_)
        announce(*this, news_.of(snapshot));
}

void Lcd::focusInEvent(QFocusEvent* event) {
    Control::focusInEvent(event);
    QTimer::singleShot(0, this, [this] { announce(*this, accessibleDescription()); });
}

void Lcd::setFlashColour(const QColor& colour) {
    if (std::exchange(flashColour_, colour) == colour)
        return;
    flashLit_ = colour.isValid();
    if (flashLit_)
        flashTimer_.start();
    else
        flashTimer_.stop();
    redrawGround();
}

void Lcd::setUnread(bool unread) {
    if (unread == envelopeTimer_.isActive())
        return;
    envelopeDark_ = false;
    if (unread)
        envelopeTimer_.start();
    else
        envelopeTimer_.stop();
}

/// Draws anew only where dots have changed.
void Lcd::showDots() {
    radio::Snapshot shown = snapshot_;
    shown.unreadCalls = shown.unreadCalls && !envelopeDark_;
    DotMatrix dots = main_ ? mainScreenDots(shown) : channelScreenDots(shown);
    const QRectF changed = dots.differenceFrom(dots_);
    if (changed.isEmpty())
        return;
    dots_ = std::move(dots);
    const QRectF area = toWidget().mapRect(dotArea());
    const QTransform toPixels = QTransform::fromTranslate(area.x(), area.y())
                                    .scale(area.width() / dots_.width(), area.height() / dots_.height());
    // draw() rounds the area to whole pixels, and a pixel can show two dots.
    redraw(finish::grown(toPixels.mapRect(changed), 2).toAlignedRect());
}

QRectF Lcd::dotArea() const {
    return finish::grown(box(), main_ ? -8 : -6);
}

QPainterPath Lcd::outline() const {
    return finish::rounded(finish::grown(box(), 1), 6);
}

void Lcd::drawGround(QPainter& painter) const {
    using namespace finish;
    const QColor light = flashLit_ ? flashColour_ : glow_;
    QColor halo = light;
    halo.setAlphaF(0.09F);
    for (const double width : {7, 4})
        painter.strokePath(rounded(box(), 5), QPen(halo, width));
    QLinearGradient glass = downwards(box(), lit(light, -0.06), lit(light, -0.1));
    glass.setColorAt(0.4, lit(light, 0.16));
    painter.fillPath(rounded(box(), 5), glass);
    for (const double width : {5.0, 3.0, 1.5})
        painter.strokePath(rounded(grown(box(), -width / 2), 5 - width / 2), QPen(black(0.09), width));
}

void Lcd::draw(QPainter& painter) const {
    const QRect pixels = painter.deviceTransform().mapRect(dotArea()).toRect();
    const QRect part =
        painter.hasClipping()
            ? pixels & painter.deviceTransform().mapRect(painter.clipBoundingRect()).toAlignedRect()
            : pixels;
    if (part.isEmpty())
        return;
    const double contrast = snapshot_.contrast;
    const QColor ink(0x16, 0x12, 0x0c, static_cast<int>(170 + 85 * std::min(contrast * 1.3, 1.0)));
    QImage image = dots_.inked(pixels.size(), part.translated(-pixels.topLeft()), ink,
                               0.02 + 0.07 * contrast * contrast);
    image.setDevicePixelRatio(devicePixelRatioF());
    painter.resetTransform();
    painter.drawImage(QPointF(part.topLeft()) / devicePixelRatioF(), image);
}

} // namespace kanal16::ui
