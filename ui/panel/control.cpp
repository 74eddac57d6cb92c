#include "ui/panel/control.h"

#include "ui/panel/accessible_controls.h"
#include "ui/panel/finish.h"

#include <QKeyEvent>

#include <utility>

namespace kanal16::ui {

Control::Control(const QString& name, const QRectF& box, QWidget* panel) : QWidget(panel), box_(box) {
    makeControlsAccessible();
    setObjectName(name);
    // A click leaves the focus with the panel, so that Enter stays ENT rather than the key last clicked.
    setFocusPolicy(Qt::TabFocus);
    setCursor(Qt::PointingHandCursor);
}

void Control::place(const QTransform& toPanel) {
    toPanel_ = toPanel;
    setGeometry(toPanel.mapRect(finish::grown(box_, margin())).toAlignedRect());
    redrawGround();
}

void Control::setExplaining(bool explaining) {
    explaining_ = explaining;
    setCursor(explaining ? Qt::WhatsThisCursor : Qt::PointingHandCursor);
}

void Control::setBox(const QRectF& box) {
    box_ = box;
    place(toPanel_);
}

QTransform Control::toWidget() const {
    return toPanel_ * QTransform::fromTranslate(-x(), -y());
}

void Control::redraw() {
    redraw(rect());
}

void Control::redraw(const QRect& area) {
    stale_ |= area & rect();
    update(area);
}

void Control::redrawGround() {
    ground_ = {};
    redraw();
}

bool Control::activates(const QKeyEvent& event) {
    const bool plain = !(event.modifiers() & (Qt::ControlModifier | Qt::AltModifier | Qt::MetaModifier));
    return plain &&
           (event.key() == Qt::Key_Space || event.key() == Qt::Key_Return || event.key() == Qt::Key_Enter);
}

bool Control::explains(QEvent* event) {
    switch (event->type()) {
    case QEvent::Enter:
    case QEvent::FocusIn:
        emit explanationWanted();
        return false;
    case QEvent::MouseButtonPress:
    case QEvent::MouseButtonDblClick:
    case QEvent::Wheel:
        emit explanationWanted();
        return true;
    case QEvent::KeyPress: {
        const auto& press = *static_cast<QKeyEvent*>(event);
        if (press.key() == Qt::Key_Tab || press.key() == Qt::Key_Backtab)
            return false;
        // Any other key goes on to the panel, which explains its shortcut.
        event->setAccepted(activates(press));
        if (event->isAccepted())
            emit explanationWanted();
        return true;
    }
    default:
        return false;
    }
}

bool Control::event(QEvent* event) {
    return (explaining_ && explains(event)) || QWidget::event(event);
}

void Control::renewGround() {
    const double ratio = devicePixelRatioF();
    ground_ = QPixmap((QSizeF(size()) * ratio + QSizeF(0.49, 0.49)).toSize());
    ground_.setDevicePixelRatio(ratio);
    ground_.fill(testAttribute(Qt::WA_OpaquePaintEvent) ? finish::insetGlass : Qt::transparent);
    QPainter painter(&ground_);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setTransform(toWidget());
    drawGround(painter);
    painter.end();
    face_ = ground_;
    stale_ = rect();
}

void Control::renewFace() {
    QPainter painter(&face_);
    if (stale_ != rect())
        painter.setClipRect(stale_);
    stale_ = {};
    painter.setCompositionMode(QPainter::CompositionMode_Source);
    painter.drawPixmap(0, 0, ground_);
    painter.setCompositionMode(QPainter::CompositionMode_SourceOver);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setTransform(toWidget());
    draw(painter);
}

void Control::drawAhead() {
    if (ground_.isNull() || ground_.devicePixelRatio() != devicePixelRatioF())
        renewGround();
    if (!stale_.isEmpty())
        renewFace();
}

void Control::paintEvent(QPaintEvent*) {
    drawAhead();
    QPainter painter(this);
    painter.drawPixmap(0, 0, face_);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setTransform(toWidget());
    if (glowing_) {
        painter.fillPath(outline(), QColor(0xff, 0xd5, 0x4a, 60));
        painter.strokePath(outline(), QPen(QColor(0xff, 0xd5, 0x4a, 110), 8));
        painter.strokePath(outline(), QPen(QColor(0xff, 0xe2, 0x70), 4));
    }
    if (hasFocus()) {
        painter.strokePath(outline(), QPen(finish::black(0.8), 5));
        painter.strokePath(outline(), QPen(finish::focusRing, 2.5));
    }
}

void Control::setGlowing(bool glowing) {
    if (glowing == glowing_)
        return;
    glowing_ = glowing;
    update();
}

Pushable::Pushable(const QString& name, radio::Key key, const QRectF& box, QWidget* panel)
    : Control(name, box, panel), key_(key) {
    releaseTimer_.setSingleShot(true);
    releaseTimer_.setInterval(std::chrono::milliseconds(100));
    connect(&releaseTimer_, &QTimer::timeout, this, [this] { setDown(false); });
}

void Pushable::pressBy(const QKeyEvent& press) {
    if (!down_)
        pressedAt_ = press.timestamp();
    setDown(true);
}

void Pushable::releaseBy(const QKeyEvent& release) {
    constexpr quint64 earliestRepeatMillis = 200;
    if (release.timestamp() - pressedAt_ < earliestRepeatMillis)
        setDown(false);
    else
        releaseTimer_.start();
}

void Pushable::setDown(bool down) {
    releaseTimer_.stop();
    if (std::exchange(down_, down) == down)
        return;
    redraw();
    emit input(down ? radio::Input(radio::KeyDown{key_}) : radio::Input(radio::KeyUp{key_}));
}

void Pushable::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton)
        setDown(true);
}

void Pushable::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton)
        setDown(false);
}

void Pushable::keyPressEvent(QKeyEvent* event) {
    event->setAccepted(activates(*event));
    if (event->isAccepted() && !event->isAutoRepeat()) {
        heldByKeyboard_ = true;
        pressBy(*event);
    }
}

void Pushable::keyReleaseEvent(QKeyEvent* event) {
    const int released = event->key();
    event->setAccepted(heldByKeyboard_ && (released == Qt::Key_Space || released == Qt::Key_Return ||
                                           released == Qt::Key_Enter));
    if (event->isAccepted() && !event->isAutoRepeat()) {
        heldByKeyboard_ = false;
        releaseBy(*event);
    }
}

void Pushable::focusOutEvent(QFocusEvent* event) {
    if (std::exchange(heldByKeyboard_, false))
        setDown(false);
    Control::focusOutEvent(event);
}

} // namespace kanal16::ui
