#pragma once

#include "core/radio/input.h"
#include "core/radio/snapshot.h"

#include <QAccessible>
#include <QPainterPath>
#include <QPixmap>
#include <QTimer>
#include <QTransform>
#include <QWidget>

namespace kanal16::ui {

/// A painted part of the set. It draws in the layout's units, and keeps the result until its look changes.
class Control : public QWidget {
    Q_OBJECT

public:
    Control(const QString& name, const QRectF& box, QWidget* panel);

    virtual QAccessible::Role role() const = 0;
    virtual void showSnapshot(const radio::Snapshot&) {}

    /// `toPanel` leads from the layout's units to the panel's pixels.
    void place(const QTransform& toPanel);
    /// While explaining, the control asks for its explanation in place of acting.
    void setExplaining(bool explaining);

    /// Brings the kept picture up to date, which painting would otherwise do.
    void drawAhead();

    void setGlowing(bool glowing);
    bool isGlowing() const { return glowing_; }

signals:
    void input(const kanal16::radio::Input& input);
    void explanationWanted();

protected:
    /// What lies beneath draw() and seldom changes, which is kept apart.
    virtual void drawGround(QPainter&) const {}
    virtual void draw(QPainter& painter) const = 0;
    /// The focus ring follows it.
    virtual QPainterPath outline() const = 0;
    /// How far shadows reach beyond the box.
    virtual double margin() const { return 4; }

    const QRectF& box() const { return box_; }
    void setBox(const QRectF& box);
    QTransform toWidget() const;
    void redraw();
    /// Only this part of the widget. draw() finds it as the painter's clip.
    void redraw(const QRect& area);
    void redrawGround();
    /// Space or Enter, without a modifier that belongs to the window.
    static bool activates(const QKeyEvent& event);

    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    bool explains(QEvent* event);
    void renewGround();
    void renewFace();

    QRectF box_;
    QTransform toPanel_;
    QPixmap ground_;
    QPixmap face_;
    QRect stale_; ///< The part of face_ that is out of date.
    bool explaining_ = false;
    bool glowing_ = false;
};

/// A control that is a key of the radio: down for as long as the mouse, Space or Enter holds it.
class Pushable : public Control {
    Q_OBJECT

public:
    Pushable(const QString& name, radio::Key key, const QRectF& box, QWidget* panel);

    QAccessible::Role role() const override { return QAccessible::Button; }
    radio::Key key() const { return key_; }
    bool isDown() const { return down_; }
    void setDown(bool down);
    /// On X11 a busy computer reports a key's repeat as a real release and press, which would restart the
    /// distress countdown. So the release of a key that was held waits a moment for such a press.
    void pressBy(const QKeyEvent& press);
    void releaseBy(const QKeyEvent& release);

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void keyReleaseEvent(QKeyEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;

private:
    radio::Key key_;
    bool down_ = false;
    bool heldByKeyboard_ = false;
    quint64 pressedAt_ = 0;
    QTimer releaseTimer_;
};

} // namespace kanal16::ui
