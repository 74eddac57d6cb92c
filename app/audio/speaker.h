#pragma once

#include "app/audio/mixer.h"
#include "app/audio/playout.h"
#include "app/audio/sound_output.h"
#include "core/maritime/identity.h"

#include <QObject>
#include <QTimer>

#include <memory>

namespace kanal16::audio {

/// The set's loudspeaker. Every call returns at once and is safe without a sound device; Mixer says what each
/// one does. The device is opened by the first sound, and closed again when all is quiet.
class Speaker : public QObject {
    Q_OBJECT

public:
    explicit Speaker(QObject* parent = nullptr);
    explicit Speaker(std::unique_ptr<SoundOutput> output, QObject* parent = nullptr);

    /// Whether a sound would be heard. The first call asks the sound system, so keep it out of start-up.
    bool available() const;
    /// Whether there is a device to try, even if it failed the last time.
    bool hasDevice() const { return output_->exists(); }
    bool hasFailed() const { return playout_.hasFailed(); }

    void setAlarm(std::optional<radio::Alarm> alarm);
    void beep(radio::Beep beep);
    void setHiss(bool open);
    void squelchTail();
    void playCall(const dsc::Message& message);
    /// Silent for a station that has no ATIS code.
    void playAtis(const Identity& ship);

    void queueSpeech(Lane lane, const Samples& samples);
    void stopSpeech(Lane lane) { mixer_.stopSpeech(lane); }
    std::size_t speechQueued(Lane lane) const { return mixer_.speechQueued(lane); }
    std::size_t speechRendered() const { return mixer_.speechRendered(); }

    void setSquelchTailLevel(double level) { mixer_.setSquelchTailLevel(level); }
    void setVolume(double volume);
    void setMuted(bool muted);
    bool isMuted() const { return mixer_.isMuted(); }
    void silence();

signals:
    /// A sound could not be played, or sound works again after that.
    void availableChanged(bool available);

private:
    void wake();
    void feed();

    Mixer mixer_;
    std::unique_ptr<SoundOutput> output_;
    Playout playout_;
    QTimer timer_;
};

} // namespace kanal16::audio
