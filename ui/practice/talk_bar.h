#pragma once

#include <QWidget>

#include <functional>

namespace kanal16::ui {

/// Makes the space bar the push-to-talk key while the desk is in view and takes speech, wherever the focus
/// is. Only in a text that is being typed does it stay a space.
class TalkBar : public QObject {
public:
    TalkBar(QWidget& desk, std::function<bool()> takesSpeech, std::function<void(bool down)> talk);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    bool isForTalk(const QWidget* receiver) const;
    void release();

    QWidget& desk_;
    std::function<bool()> takesSpeech_;
    std::function<void(bool)> talk_;
    bool held_ = false;
};

} // namespace kanal16::ui
