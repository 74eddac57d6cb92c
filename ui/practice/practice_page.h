#pragma once

#include "core/coach/guide.h"
#include "ui/practice/session.h"

#include <QWidget>

class QStackedWidget;

namespace kanal16::ui {

class DebriefView;
class Desk;
class HintCard;
class TaskBar;
class TaskCard;

/// The practice screen: the task beside the radio, the log below it, and the debrief in their place.
/// The session's clock runs only while the radio can be seen.
class PracticePage : public QWidget {
    Q_OBJECT

public:
    PracticePage(const Library& library, Language language, Session& session, QWidget* parent = nullptr);

    TaskBar& bar() const { return *bar_; }
    Desk& desk() const { return *desk_; }
    DebriefView& debrief() const { return *debrief_; }

    /// For the exercise that has just been started.
    void beginWith(Help help);
    /// The most that was on screen during this attempt.
    Help helpUsed() const { return helpUsed_; }
    void showDebrief();

    static QList<std::pair<QString, QString>> shortcuts();

signals:
    /// The learner has seen the result. It comes again after a correction, or after going back to the radio.
    void debriefed();
    void retryRequested();
    void radioVisible(bool visible);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void setHelp(Help help);
    void restart();
    void refresh();
    void showHint();
    void showDesk();
    void updateRunning();

    Session& session_;
    TaskCard* task_;
    TaskBar* bar_;
    QStackedWidget* stack_;
    Desk* desk_;
    HintCard* hint_;
    DebriefView* debrief_;
    QTimer debriefTimer_;
    Guide guide_;
    Help help_ = Help::Prompted;
    Help helpUsed_ = Help::Alone;
    bool debriefed_ = false;
    bool debriefWanted_ = false; ///< as soon as the recogniser has answered
};

} // namespace kanal16::ui
