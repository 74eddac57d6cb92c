#pragma once

#include "ui/practice/session.h"

#include <QWidget>

namespace kanal16::ui {

class Desk;

/// A stored attempt, played back on the panel beside its card.
class ReplayView : public QWidget {
    Q_OBJECT

public:
    /// Starts the replay in the session. Throws InputError for an attempt without a recording whose scenario
    /// is no longer there.
    ReplayView(Session& session, const RadioRecord& record, const QString& title, const QString& backText,
               QWidget* parent = nullptr);

    const Recording& recording() const { return recording_; }
    Desk& desk() const { return *desk_; }

signals:
    void backRequested();
    void radioVisible(bool visible);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    Session& session_;
    Recording recording_;
    Desk* desk_;
};

} // namespace kanal16::ui
