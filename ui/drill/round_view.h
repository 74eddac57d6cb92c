#pragma once

#include "core/drill/round.h"
#include "ui/talk/push_to_talk.h"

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
    PushToTalk& talk() { return talk_; }

    void ask(const drill::Round& round, const QString& title);
    /// `round` has already taken the answer.
    void showMarks(const drill::Round& round, const drill::Marked& marked);
    /// Leaves the question open, with the reason.
    void askAgain(const QString& why);

signals:
    void answered(const kanal16::drill::Answer& answer);
    void nextRequested();
    void leaveRequested();
    void talkPressed(kanal16::Language language);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    enum class Stage { Asking, Marked };

    QWidget* newCard();
    void enter(Stage stage);
    void focusWork();
    void setStatus(const QString& text, QColor colour);
    void submit();
    void connectTalk();
    bool takesSpeech() const;

    Stage stage_ = Stage::Asking;
    drill::Question question_;
    PushToTalk talk_{[this] { return takesSpeech(); }};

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
    QPushButton* talkButton_;
    QPushButton* giveUp_;
    QPushButton* check_;
    QPushButton* next_;
};

} // namespace kanal16::ui
