#pragma once

#include "app/voice/reciter.h"
#include "app/voice/voice_settings.h"
#include "ui/practice/session.h"

#include <QPointer>

namespace kanal16 {

/// Speaks what comes out of a session's radio. The exercise reckons a transmission's length from its words,
/// and a real voice takes a time of its own, so meanwhile the voice leads: the clock is held or moved on
/// until the caption shows the word that is being heard, and the channel is free when the last one has been.
class StationVoices : public QObject {
    Q_OBJECT

public:
    StationVoices(Ensemble& ensemble, audio::Speaker& speaker, const VoiceSettings& settings);
    ~StationVoices() override;

    /// Null for none.
    void follow(ui::Session* session);
    bool isSpeaking() const { return reciter_.isSpeaking(); }

private:
    void notice();
    void begin(const Exercise::OnAir& speech);
    void cut();
    void finish(bool heard);
    void keepInStep();
    bool mayFinishLastWords() const;
    /// The exercise's time at which the caption reaches what is being heard.
    Millis timeOfSound() const;

    Ensemble& ensemble_;
    const VoiceSettings& settings_;
    Reciter reciter_;
    QPointer<ui::Session> session_;
    std::optional<Exercise::OnAir> speech_; ///< the last that was begun, for as long as it is on the air
    Channel channel_ = channel16;
    bool keyIsHeld_ = false;
    bool clockHasMoved_ = false;
    QTimer timer_;
};

} // namespace kanal16
