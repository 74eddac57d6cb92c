#pragma once

#include "ui/practice/session.h"

#include <QWidget>

namespace kanal16::ui {

/// An attempt of an exam, played back on the panel beside its card.
class ReplayView : public QWidget {
    Q_OBJECT

public:
    /// Starts the replay in the session. Throws InputError when the task's scenario is no longer there.
    ReplayView(Session& session, const Journal& journal, const QString& title, QWidget* parent = nullptr);

signals:
    void backRequested();
    void radioVisible(bool visible);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    Session& session_;
};

} // namespace kanal16::ui
