#pragma once

#include "ui/talk/push_to_talk.h"

#include <QPointer>
#include <QWidget>

namespace kanal16::ui {

/// Makes a key of the computer the push-to-talk key while `area` is in view and the voice is on, wherever the
/// focus is. In a text that is being typed, the space bar stays a space. It is a child of `area`.
class TalkKey : public QObject {
public:
    TalkKey(PushToTalk& talk, QWidget& area, Qt::Key key);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    bool isForTalk(const QWidget* receiver) const;

    QPointer<PushToTalk> talk_;
    QWidget& area_;
    Qt::Key key_;
    bool held_ = false;
};

} // namespace kanal16::ui
