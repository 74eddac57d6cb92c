#pragma once

#include "core/exam/sheet.h"
#include "core/exam/sitting.h"

#include <QPointer>
#include <QScrollArea>

class QLabel;
class QPushButton;
class QVBoxLayout;

namespace kanal16::ui {

class ListenBar;

/// A task away from the radio: a message to take down or to spell out, or statements to tick.
class SheetView : public QScrollArea {
    Q_OBJECT

public:
    explicit SheetView(QWidget* parent = nullptr);

    void showTask(const exam::Sitting& sitting);
    /// Ends a dictation, and lets go of the microphone.
    void stop();

    void setVoiceAvailable(bool available);
    void setSoundAvailable(bool available);
    void setCaptions(bool wanted);
    bool isTalking() const { return talk_ != Talk::Silent; }
    /// Both are dropped unless the candidate has just spoken to this task.
    void heard(const Transcript& transcript);
    void talkFailed(const QString& why);

signals:
    void written(const kanal16::drill::Answer& sheet);
    /// The message has been spelled aloud, which hands it in.
    void spoken();
    void recognising(bool waiting);
    void speakRequested(const QString& text, kanal16::Language language, bool slow);
    void stopSpeaking();
    void talkPressed(kanal16::Language language);
    void talkReleased();

private:
    enum class Talk { Silent, Speaking, AwaitingWords };

    void addDictation(QVBoxLayout& card, const drill::Question& message, const drill::Answer& sheet);
    void addSpelling(QVBoxLayout& card, const drill::Question& message, const drill::Answer& sheet);
    void addTalkButton(QVBoxLayout& card, Language onAir);
    void addQuestions(QVBoxLayout& column, const std::vector<exam::AskedQuestion>& questions,
                      const drill::Answer& sheet);
    void enter(Talk talk, const QString& status = {});

    QPointer<ListenBar> listen_;
    QPointer<QPushButton> talkButton_;
    QPointer<QLabel> status_;
    drill::Answer ticks_;
    Talk talk_ = Talk::Silent;
    bool voiceAvailable_ = false;
    bool soundAvailable_ = false;
    bool captions_ = false;
};

} // namespace kanal16::ui
