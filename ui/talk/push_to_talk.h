#pragma once

#include "core/procedure/transcript.h"

#include <QObject>

#include <functional>

class QAbstractButton;

namespace kanal16::ui {

/// One spoken turn, from the key going down to the recogniser's answer. Whatever takes speech has one.
/// Calls that do not fit its state do nothing, so that late words and a bouncing key do no harm.
class PushToTalk : public QObject {
    Q_OBJECT

public:
    enum class State { Silent, Speaking, AwaitingWords };

    /// `mayBegin` is asked at each press.
    explicit PushToTalk(std::function<bool()> mayBegin = {}) : mayBegin_(std::move(mayBegin)) {}

    State state() const { return state_; }
    bool isSilent() const { return state_ == State::Silent; }
    /// Whether the user's voice is switched on. Switching it off fails the turn.
    void setSpoken(bool spoken);
    bool isSpoken() const { return spoken_; }

    /// The button holds it, and looks held whatever else does.
    void bindTo(QAbstractButton& button);
    void press();
    void release();
    void hold(bool down) { down ? press() : release(); }
    /// A release that is not the user's, as by the set's time-out.
    void cutOff();

    /// The recogniser answers each released() with one of these two.
    void hear(const Transcript& transcript, bool startedEarly = false);
    void fail(const QString& why = {});
    /// Ends the turn without an outcome, as when its task is gone.
    void abandon();

signals:
    void pressed();
    /// While it is still speaking.
    void aboutToRelease();
    /// Once for each pressed(), however the turn ends.
    void released();
    void heard(const kanal16::Transcript& transcript, bool startedEarly);
    void failed(const QString& why);
    /// Of state() or isSpoken(). It comes before heard() and failed(), and after the others.
    void changed();

private:
    std::function<bool()> mayBegin_;
    State state_ = State::Silent;
    bool spoken_ = false;
};

} // namespace kanal16::ui
