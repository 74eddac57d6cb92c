#pragma once

#include "core/exam/sitting.h"
#include "ui/practice/session.h"

namespace kanal16::ui {

/// Runs a sitting in real time, with its radio tasks in the session. It only adds up short steps of a
/// monotonic timer, so neither the computer's clock nor a sleep changes the time that is left.
class Invigilator : public QObject {
    Q_OBJECT

public:
    Invigilator(Session& session, QObject* parent);

    /// Waiting: the clock stands, before a part with another clock and after a break.
    enum class Stage { Idle, Waiting, Working };
    Stage stage() const { return stage_; }
    const exam::Sitting& sitting() const { return sitting_.value(); }
    bool isAtRadio() const;
    bool isClockRunning() const;
    /// The typing allowance that `begin` is about to add.
    Millis allowanceToCome() const;

    void seat(exam::Sitting sitting, bool resumed);
    void begin();
    void write(const drill::Answer& sheet);
    void reportMode();
    void handIn();
    void giveUp();
    /// Stops the clock and the radio, and changes nothing in the sitting.
    void leaveTask();

    void setTyping(bool typing);
    void setExaminerSpeaking(bool speaking);
    /// For words that are spoken away from the radio.
    void setRecognising(bool recognising);
    /// One step of real time. A second or more in one step means that the computer slept, and is not counted.
    void elapse(Millis length);

signals:
    /// `remark` is what the examiner said on the way there, and may be empty.
    void waiting(const QString& remark, bool resumed);
    void dealt(const QString& remark);
    void ended(const QString& remark);
    void ticked();
    void saved(const std::string& text);
    void radioVisible(bool visible);

private:
    void deal(const QString& remark);
    void noteWork();
    void apply(const exam::Move& move);
    void runClock();
    void save();

    Session& session_;
    std::optional<exam::Sitting> sitting_;
    Stage stage_ = Stage::Idle;
    /// Counts whenever the session does not.
    QTimer timer_;
    QElapsedTimer sinceTick_;
    Millis sinceSaved_{};
    bool typing_ = true;
    bool recognising_ = false;
    bool examinerSpeaking_ = false;
    bool setTouched_ = false;
};

} // namespace kanal16::ui
