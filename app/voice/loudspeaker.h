#pragma once

#include "app/audio/speaker.h"
#include "ui/practice/session.h"

namespace kanal16 {

/// Plays what a radio would sound.
class Loudspeaker : public QObject {
    Q_OBJECT

public:
    explicit Loudspeaker(audio::Speaker& speaker, QObject* parent = nullptr);
    /// Follows the session's radio by itself.
    Loudspeaker(const ui::Session& session, audio::Speaker& speaker, QObject* parent = nullptr);

    /// A set that is out of sight stands still, and is silent.
    void setActive(bool active);
    void play(const Event& event);
    void follow(const radio::Snapshot& snapshot);

private:
    audio::Speaker& speaker_;
    bool active_ = true;
    std::optional<radio::Alarm> alarm_;
    bool hiss_ = false;
};

} // namespace kanal16
