#pragma once

#include "app/audio/speaker.h"
#include "app/voice/ensemble.h"
#include "core/speaking/radio_sound.h"

#include <QTimer>

#include <atomic>

namespace kanal16 {

struct Recital {
    std::string text;
    Language language = Language::English;
    Voice voice;
    Pace pace = Pace::Normal;
    RadioPath path{1, 0};
    std::size_t from = 0; ///< phrases that end before this place in the text are left out
};

/// Says one recital at a time in one lane of the loudspeaker. Each phrase is made on a worker thread while
/// the one before it is heard.
class Reciter : public QObject {
    Q_OBJECT

public:
    Reciter(Ensemble& ensemble, audio::Speaker& speaker, audio::Lane lane);
    ~Reciter() override;

    /// Whether it would be heard: there is a sound device, and the sound is on.
    bool canSpeak() const { return !speaker_.isMuted() && speaker_.hasDevice(); }

    /// Both take the place of what is being said.
    void say(const Recital& recital);
    void play(const audio::Samples& atSpeakerRate);
    /// Without finished().
    void stop();

    bool isSpeaking() const { return timer_.isActive(); }
    /// The place in the text that the sound has reached.
    std::size_t place() const;
    /// The most that can still be to come; nothing while phrases are still being made.
    std::optional<Millis> timeLeft() const;

signals:
    /// Also when it could not be `heard` to its end.
    void finished(bool heard);

private:
    void make(const Recital& recital, const std::vector<Phrase>& phrases, int serial);
    void queue(const audio::Samples& sound);
    void watch();

    Ensemble& ensemble_;
    audio::Speaker& speaker_;
    audio::Lane lane_;
    std::vector<Phrase> phrases_;
    std::vector<std::size_t> ends_; ///< of each phrase that has been queued, in samples
    bool brokenOff_ = false;
    std::atomic<int> serial_ = 0;
    QTimer timer_;
    Worker worker_;
};

} // namespace kanal16
