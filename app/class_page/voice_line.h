#pragma once

#include "app/classroom/voice_codec.h"
#include "app/voice/voice_practice.h"

namespace kanal16 {

/// A person's own voice, to the class and from it.
class VoiceLine : public QObject {
    Q_OBJECT

public:
    VoiceLine(VoicePractice& voice, audio::Speaker& speaker, QObject* parent = nullptr);
    ~VoiceLine() override;

    /// Push-to-talk. Each press is answered by heard() or failed().
    void press(const Foreknowledge& known);
    void release();

    /// The frames from here on are another transmission.
    void tuneIn(double strength);
    void play(const QByteArray& frame);

signals:
    void frame(const QByteArray& frame);
    void heard(const kanal16::Transcript& transcript);
    void failed();

private:
    VoicePractice& voice_;
    audio::Speaker& speaker_;
    std::optional<classroom::VoiceEncoder> outgoing_;
    std::optional<classroom::VoiceDecoder> incoming_;
    std::optional<RadioSound> path_;
    double strength_ = 1;
};

} // namespace kanal16
