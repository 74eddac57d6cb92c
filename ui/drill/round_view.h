#pragma once

#include "core/drill/round.h"

#include <QWidget>

class QLabel;
class QPushButton;
class QScrollArea;

namespace kanal16::ui {

class ChoiceList;
class DictationForm;
class ListenBar;
class ProgressPips;

/// One question at a time, and then its marks. It hands answers on and marks nothing itself.
class RoundView : public QWidget {
    Q_OBJECT

public:
    explicit RoundView(QWidget* parent = nullptr);

    ListenBar& listenBar() const { return *listen_; }
    void setVoiceAvailable(bool available);

    void ask(const drill::Round& round, const QString& title);
    /// `round` has already taken the answer.
    void showMarks(const drill::Round& round, const drill::Marked& marked);
    /// Leaves the question open, with the reason.
    void askAgain(const QString& why);
    /// Dropped unless the learner has just spoken to this question.
    void heard(const Transcript& transcript);
    void talkFailed(const QString& why);

signals:
    void answered(const kanal16::drill::Answer& answer);
    void nextRequested();
    void leaveRequested();
    void talkPressed(kanal16::Language language);
    void talkReleased();

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    enum class Stage { Asking, Talking, Recognising, Marked };

    QWidget* newCard();
    void enter(Stage stage);
    void focusWork();
    void setStatus(const QString& text, QColor colour);
    void submit();
    void startTalking();
    void stopTalking();

    Stage stage_ = Stage::Asking;
    drill::Question question_;
    bool voiceAvailable_ = false;

    QLabel* title_;
    QLabel* count_;
    ProgressPips* pips_;
    QScrollArea* scroll_;
    QLabel* prompt_;
    QLabel* display_;
    QLabel* story_;
    ListenBar* listen_;
    DictationForm* form_;
    ChoiceList* choices_;
    QLabel* objection_;
    QLabel* explanation_;
    QLabel* status_;
    QPushButton* talk_;
    QPushButton* giveUp_;
    QPushButton* check_;
    QPushButton* next_;
};

} // namespace kanal16::ui
