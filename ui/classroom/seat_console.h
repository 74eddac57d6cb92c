#pragma once

#include "core/classroom/protocol.h"
#include "ui/practice/console.h"
#include "ui/talk/push_to_talk.h"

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
    PushToTalk& talk() { return talk_; }

    /// What a listener may know beforehand, by the card.
    Facts facts() const;

signals:
    void request(const kanal16::classroom::Request& request);

private:
    void workRadio(const radio::Input& input) override;
    bool transmit(const std::string& words) override;
    void unkey() override;
    void sendSpoken(Transcript transcript);
    void endTurn();
    void sendWaitingWords();
    void showPrompt();
    TimeOfDay clock() const;

    const Library& library_;
    Language language_;
    std::optional<classroom::Card> card_;
    PushToTalk talk_{[this] { return !saying_; }};
    bool channelBusy_ = false;
    bool saying_ = false;
    std::deque<std::string> waiting_;
    QTimer pause_;
};

} // namespace kanal16::ui
