#pragma once

#include "ui/practice/session.h"

#include <QStackedWidget>

namespace kanal16::ui {

/// Its scenario, rule book and radio are still there.
bool canBeSetAgain(const Library& library, const Assignment& assignment);

/// A stored attempt on the radio, and the debrief that it got.
class AttemptReplay : public QStackedWidget {
    Q_OBJECT

public:
    /// Throws InputError for an attempt that has no recording and cannot be set again.
    AttemptReplay(Session& session, const RadioRecord& record, const QString& title,
                  QWidget* parent = nullptr);

signals:
    void backRequested();
    void radioVisible(bool visible);
    void retryRequested(const kanal16::Assignment& assignment);
    void referenceRequested(const std::string& rules, const std::string& procedure);

private:
    void turnTo(QWidget* view);
};

} // namespace kanal16::ui
