#pragma once

#include "ui/practice/session.h"

#include <QWidget>

namespace kanal16::ui {

/// Makes the space bar the push-to-talk key while the desk is in view and takes speech, wherever the focus
/// is. Only in a text that is being typed does it stay a space.
class TalkBar : public QObject {
public:
    TalkBar(Session& session, QWidget& desk);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    bool isForTalk(const QWidget* receiver) const;
    void release();

    Session& session_;
    QWidget& desk_;
    bool held_ = false;
};

} // namespace kanal16::ui
