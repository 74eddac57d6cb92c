#include "ui/panel/typing_switch.h"

#include <QApplication>
#include <QKeyEvent>
#include <QShortcut>

#include <utility>

namespace kanal16::ui {

TypingSwitch::TypingSwitch(QWidget& panel, QWidget& box) : QObject(&panel), panel_(panel), box_(box) {
    connect(new QShortcut(Qt::Key_F2, &box), &QShortcut::activated, this, [this] { goTo(panel_); });
    connect(new QShortcut(Qt::Key_F3, &box), &QShortcut::activated, this, [this] { goTo(box_); });
    connect(qApp, &QApplication::focusChanged, this, &TypingSwitch::changed);
    qApp->installEventFilter(this);
}

void TypingSwitch::goTo(QWidget& widget) {
    radioAskedFor_ = &widget == &panel_;
    widget.setFocus(Qt::ShortcutFocusReason);
    emit changed();
}

bool TypingSwitch::lettersWorkTheRadio() const {
    return radioAskedFor_ && panel_.isAncestorOf(QApplication::focusWidget());
}

bool TypingSwitch::passOn(QKeyEvent& event) {
    const QString text = event.text();
    // Ctrl with Alt is how Windows reports AltGr.
    const auto held = event.modifiers() & (Qt::ControlModifier | Qt::AltModifier | Qt::MetaModifier);
    if (text.isEmpty() || !text.front().isPrint() ||
        (held && held != (Qt::ControlModifier | Qt::AltModifier)))
        return false;
    const bool begun = !box_.inputMethodQuery(Qt::ImSurroundingText).toString().isEmpty();
    if (lettersWorkTheRadio() || !box_.isVisible() || !(begun || text.front().isLetter()))
        return false;
    box_.setFocus();
    // Not through the application, which would hand a key that the box refuses back to its parents.
    static_cast<QObject&>(box_).event(&event);
    event.accept();
    return true;
}

bool TypingSwitch::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::MouseButtonPress && panel_.isAncestorOf(qobject_cast<QWidget*>(watched)) &&
        std::exchange(radioAskedFor_, false))
        emit changed();
    return false;
}

} // namespace kanal16::ui
