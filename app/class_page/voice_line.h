#pragma once

#include "app/classroom/voice_codec.h"
#include "app/voice/voice_practice.h"

namespace kanal16 {

/// A person's own voice, to the class and from it.
class VoiceLine : public QObject {
    Q_OBJECT

public:
    /// It hears for `talk`, which must outlive it. `known` is asked at each press.
    VoiceLine(ui::PushToTalk& talk, std::function<Foreknowledge()> known, VoicePractice& voice,
              audio::Speaker& speaker);
    ~VoiceLine() override;

    /// The frames from here on are another transmission.
    void tuneIn(double strength);
    void play(const QByteArray& frame);

signals:
    void frame(const QByteArray& frame);

private:
    void release();

    VoicePractice& voice_;
    audio::Speaker& speaker_;
    std::optional<classroom::VoiceEncoder> outgoing_;
    std::optional<classroom::VoiceDecoder> incoming_;
    std::optional<RadioSound> path_;
    double strength_ = 1;
};

} // namespace kanal16
