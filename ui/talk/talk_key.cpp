#include "ui/talk/talk_key.h"

#include <QApplication>
#include <QKeyEvent>

#include <utility>

namespace kanal16::ui {

TalkKey::TalkKey(PushToTalk& talk, QWidget& area, Qt::Key key)
    : QObject(&area), talk_(&talk), area_(area), key_(key) {
    QApplication::instance()->installEventFilter(this);
}

bool TalkKey::isForTalk(const QWidget* receiver) const {
    return receiver && area_.isVisible() && area_.isEnabled() && talk_->isSpoken() &&
           receiver->window() == area_.window() &&
           (key_ != Qt::Key_Space || receiver->inputMethodQuery(Qt::ImSurroundingText).toString().isEmpty());
}

bool TalkKey::eventFilter(QObject* watched, QEvent* event) {
    const QEvent::Type type = event->type();
    // The release would go to another window, and the microphone stay open.
    if (watched == &area_ && (type == QEvent::WindowDeactivate || type == QEvent::Hide) && talk_) {
        held_ = false;
        talk_->release();
    }
    if ((type != QEvent::KeyPress && type != QEvent::KeyRelease) || !talk_)
        return false;
    const auto& key = static_cast<const QKeyEvent&>(*event);
    const bool down = type == QEvent::KeyPress;
    if (key.key() != key_ ||
        !(held_ || (down && key.modifiers() == Qt::NoModifier && isForTalk(qobject_cast<QWidget*>(watched)))))
        return false;
    if (!key.isAutoRepeat() && std::exchange(held_, down) != down)
        talk_->hold(down);
    return true;
}

} // namespace kanal16::ui
