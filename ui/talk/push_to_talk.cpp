#include "ui/talk/push_to_talk.h"

#include <QAbstractButton>

#include <utility>

namespace kanal16::ui {

void PushToTalk::setSpoken(bool spoken) {
    if (!spoken)
        fail();
    if (std::exchange(spoken_, spoken) != spoken)
        emit changed();
}

void PushToTalk::bindTo(QAbstractButton& button) {
    connect(&button, &QAbstractButton::pressed, this, &PushToTalk::press);
    connect(&button, &QAbstractButton::released, this, &PushToTalk::release);
    connect(this, &PushToTalk::changed, &button,
            [this, &button] { button.setDown(state_ == State::Speaking); });
}

void PushToTalk::press() {
    if (!isSilent() || (mayBegin_ && !mayBegin_()))
        return;
    state_ = State::Speaking;
    emit pressed();
    if (!isSilent())
        emit changed();
}

void PushToTalk::release() {
    if (state_ == State::Speaking)
        emit aboutToRelease();
    cutOff();
}

void PushToTalk::cutOff() {
    if (state_ != State::Speaking)
        return;
    state_ = State::AwaitingWords;
    emit released();
    if (!isSilent())
        emit changed();
}

void PushToTalk::hear(const Transcript& transcript, bool startedEarly) {
    if (state_ != State::AwaitingWords)
        return;
    abandon();
    emit heard(transcript, startedEarly);
}

void PushToTalk::fail(const QString& why) {
    if (isSilent())
        return;
    abandon();
    emit failed(why);
}

void PushToTalk::abandon() {
    const State before = std::exchange(state_, State::Silent);
    if (before == State::Speaking)
        emit released();
    if (before != State::Silent)
        emit changed();
}

} // namespace kanal16::ui
