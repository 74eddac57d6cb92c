#pragma once

#include "core/classroom/protocol.h"
#include "ui/practice/console.h"

#include <QTimer>

#include <deque>

namespace kanal16::ui {

/// A learner's radio in a class. The set itself is at the host: this shows it, and asks for what the hand
/// does.
class SeatConsole : public Console {
    Q_OBJECT

public:
    SeatConsole(const Library& library, Language language, QWidget* parent = nullptr);

    void take(const classroom::Notice& notice);
    /// Whether push-to-talk takes the learner's voice.
    void setSpoken(bool spoken);
    /// One of these must follow each talkReleased.
    void heard(Transcript transcript);
    void talkFailed();

    /// What a listener may know beforehand, by the card.
    Facts facts() const;

signals:
    void request(const kanal16::classroom::Request& request);
    void talkPressed();
    void talkReleased();

private:
    enum class Talk { Silent, Speaking, AwaitingWords };

    void workRadio(const radio::Input& input) override;
    bool transmit(const std::string& words) override;
    void unkey() override;
    void talk(bool down);
    void sendWaitingWords();
    void showPrompt();
    TimeOfDay clock() const;

    const Library& library_;
    Language language_;
    std::optional<classroom::Card> card_;
    Talk talk_ = Talk::Silent;
    bool spoken_ = false;
    bool channelBusy_ = false;
    bool saying_ = false;
    std::deque<std::string> waiting_;
    QTimer pause_;
};

} // namespace kanal16::ui
