#pragma once

#include "core/classroom/move.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QLineEdit;
class QListWidget;
class QPushButton;

namespace kanal16::ui {

/// The three ways into the classroom: joining a class, teaching one, and the projector alone.
class Lobby : public QWidget {
    Q_OBJECT

public:
    Lobby(const Library& library, Language language, QWidget* parent = nullptr);

    /// Leaves a name that has been typed alone.
    void suggest(const QString& learner, const Assignment& assignment);
    void addFoundClass(const QString& name, const QString& address);
    /// Below the join button.
    void showJoining(const QString& state, bool failed = false);

    struct EarlierClass {
        QString key;
        QString title;
        bool cutOff = false;
    };
    void showEarlierClasses(const std::vector<EarlierClass>& classes);

signals:
    void searchRequested();
    void joinRequested(const QString& address, const QString& code, const QString& name);
    /// The seed is still to be drawn.
    void startRequested(const kanal16::classroom::Setup& setup, bool onNetwork);
    void resumeRequested(const QString& key, bool onNetwork);
    void reviewRequested(const QString& key);
    void demonstrationRequested(const kanal16::Assignment& assignment);

private:
    QWidget* joinCard();
    QWidget* teachCard();
    QWidget* demonstrationCard();
    void listDemonstrations();

    const Library& library_;
    Language language_;
    QLineEdit* address_;
    QLineEdit* code_;
    QLineEdit* learner_;
    QListWidget* found_;
    QLabel* joining_;
    QComboBox* rules_;
    QComboBox* radio_;
    QWidget* earlierBox_;
    QListWidget* earlier_;
    QComboBox* shownRules_;
    QComboBox* shownRadio_;
    QComboBox* shownScenario_;
};

} // namespace kanal16::ui
