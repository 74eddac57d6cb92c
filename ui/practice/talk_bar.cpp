#include "ui/practice/talk_bar.h"

#include <QApplication>
#include <QKeyEvent>

#include <utility>

namespace kanal16::ui {

TalkBar::TalkBar(QWidget& desk, std::function<bool()> takesSpeech, std::function<void(bool)> talk)
    : QObject(&desk), desk_(desk), takesSpeech_(std::move(takesSpeech)), talk_(std::move(talk)) {
    QApplication::instance()->installEventFilter(this);
}

bool TalkBar::isForTalk(const QWidget* receiver) const {
    return receiver && desk_.isVisible() && takesSpeech_() && receiver->window() == desk_.window() &&
           receiver->inputMethodQuery(Qt::ImSurroundingText).toString().isEmpty();
}

void TalkBar::release() {
    if (std::exchange(held_, false))
        talk_(false);
}

bool TalkBar::eventFilter(QObject* watched, QEvent* event) {
    const QEvent::Type type = event->type();
    // The release would go to another window, and the set go on transmitting.
    if (held_ && watched == &desk_ && (type == QEvent::WindowDeactivate || type == QEvent::Hide))
        release();
    if (type != QEvent::KeyPress && type != QEvent::KeyRelease)
        return false;
    const auto& key = static_cast<const QKeyEvent&>(*event);
    const bool takes = held_ || (type == QEvent::KeyPress && key.modifiers() == Qt::NoModifier &&
                                 isForTalk(qobject_cast<QWidget*>(watched)));
    if (key.key() != Qt::Key_Space || !takes)
        return false;
    if (key.isAutoRepeat())
        return true;
    if (type == QEvent::KeyRelease)
        release();
    else if (!std::exchange(held_, true))
        talk_(true);
    return true;
}

} // namespace kanal16::ui
