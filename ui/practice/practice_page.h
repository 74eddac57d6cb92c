#pragma once

#include "ui/practice/session.h"

#include <QWidget>

class QStackedWidget;

namespace kanal16::ui {

class DebriefView;
class Desk;
class TaskCard;

/// The practice screen: the task beside the radio, the log below it, and the debrief in their place.
/// The session's clock runs only while the radio can be seen.
class PracticePage : public QWidget {
    Q_OBJECT

public:
    explicit PracticePage(Session& session, QWidget* parent = nullptr);

    void setExplaining(bool explaining);
    /// So that the alarm banner can say why nothing is heard.
    void setSoundMissing(bool missing);
    void showDebrief();

    static QList<std::pair<QString, QString>> shortcuts();

signals:
    void retryRequested();
    void nextRequested();
    void referenceRequested(const std::string& procedure);
    void radioVisible(bool visible);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void restart();
    void refresh();
    void showDesk();
    void updateRunning();

    Session& session_;
    TaskCard* task_;
    Desk* desk_;
    DebriefView* debrief_;
    QStackedWidget* stack_;
    QTimer debriefTimer_;
    bool debriefed_ = false;
};

} // namespace kanal16::ui
