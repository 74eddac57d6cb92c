#pragma once

#include "app/voice/listener.h"
#include "app/voice/recordings.h"
#include "app/voice/station_voices.h"

#include <QDialog>
#include <QElapsedTimer>

namespace kanal16 {

enum class MicrophoneState {
    Off,     ///< the learner types
    Resting, ///< voice is on, but nothing in view takes speech, so the microphone is closed
    Loading, ///< open, while the recogniser loads
    Open,
    Listening,
    Working,
};

/// All that the window speaks and hears. Making one loads no model and opens no device.
class VoicePractice : public QObject {
    Q_OBJECT

public:
    explicit VoicePractice(audio::Speaker& speaker, QObject* parent = nullptr);
    VoicePractice(audio::Speaker& speaker, std::unique_ptr<audio::SoundInput> input, EarsLoader loader,
                  QObject* parent = nullptr);
    ~VoicePractice() override;

    /// The session whose radio is in view, or null. Its stations speak, and with voice on it takes speech.
    void attend(ui::Session* session);
    /// Whether a drill or a class that takes speech is in view.
    void attendDrill(bool inView);

    /// "Use my voice": switches it on or off, and first offers the download and the check where they are due.
    void toggleVoice(QWidget* parent);
    /// Without any dialog. What goes wrong comes as problem(), and switches it off again.
    void setVoiceOn(bool on);
    bool isVoiceOn() const { return on_; }
    MicrophoneState state() const;

    /// These dialogs do not block, and delete themselves.
    QDialog* showSetUp(QWidget* parent);
    QDialog* showMicrophoneCheck(QWidget* parent);
    QDialog* showStationSound(QWidget* parent);

    /// For the examiner and for drills. Each ends what was being said or played before.
    bool canSpeak() const { return narrator_.canSpeak(); }
    void say(const std::string& text, Language language, Pace pace = Pace::Normal, bool overTheAir = false);
    /// Without finished().
    void stop() { narrator_.stop(); }

    /// For a radio that has no session, as in a class. The station's name picks the voice.
    void sayAs(const std::string& station, Recital recital);
    void hushStation() { distantStation_.stop(); }
    RadioPath pathAt(double strength) const { return {strength, settings_.radioShare()}; }

    /// Push-to-talk in a drill or a class. Returns false when voice is off. end() is answered by heard() or
    /// notHeard().
    bool begin(const Foreknowledge& known);
    void end();

    /// Of that session's exercise, until it starts another.
    const Recordings& recordingsOf(const ui::Session& session) { return recordings_[&session]; }
    /// The arguments are a Clip's.
    void play(const ui::Session& session, int take, Millis from = {}, Millis to = Millis::max());
    /// Asks for a folder. The outcome comes as notice() or problem().
    void saveRecordings(const ui::Session& session, QWidget* parent);

    /// False while a voice or the recogniser is loading.
    bool isPrepared() const { return ensemble_.isPrepared() && !listener_.isLoading(); }

signals:
    void stateChanged();
    /// Of say() and play(); also when there was no sound device.
    void finished();
    /// Between begin() and heard(), at hearingRate.
    void spoken(const kanal16::audio::Samples& sound);
    void heard(const kanal16::Transcript& transcript);
    void notHeard();
    /// Translated, and in plain text. Typing goes on.
    void problem(const QString& message);
    void notice(const QString& message);

private:
    enum class Asker { Nobody, Session, Drill };

    void watch(ui::Session& session);
    void prepareVoices();
    /// Brings the microphone, the recogniser and the session into line with what is wanted.
    void update();
    void deliver(const Take& take);
    void giveUp();
    void remember();
    QDialog* opened(QDialog* dialog);

    audio::Speaker& speaker_;
    VoiceSettings settings_;
    Ensemble ensemble_;
    Reciter narrator_;
    Reciter distantStation_;
    StationVoices stations_;
    Listener listener_;
    std::map<const ui::Session*, Recordings> recordings_;
    std::set<const ui::Session*> watched_;
    QPointer<ui::Session> session_;
    std::vector<QPointer<QDialog>> dialogs_;
    QElapsedTimer age_;
    Asker asker_ = Asker::Nobody;
    bool on_ = false;
    bool drillInView_ = false;
    bool checking_ = false;
    bool toldOfNoise_ = false;
};

} // namespace kanal16
