#include "app/voice/voice_practice.h"

#include <algorithm>
#include <utility>

namespace kanal16 {
namespace {

int takesIn(const Journal& journal) {
    return static_cast<int>(
        std::count_if(journal.inputs.begin(), journal.inputs.end(),
                      [](const Input& input) { return std::holds_alternative<input::Spoken>(input); }));
}

} // namespace

VoicePractice::VoicePractice(audio::Speaker& speaker, QObject* parent)
    : VoicePractice(
          speaker, audio::systemInput(), [](const std::string& model) { return loadEars(model); }, parent) {}

VoicePractice::VoicePractice(audio::Speaker& speaker, std::unique_ptr<audio::SoundInput> input,
                             EarsLoader loader, QObject* parent)
    : QObject(parent), speaker_(speaker), settings_(VoiceSettings::load()),
      narrator_(ensemble_, speaker, audio::Lane::Room),
      distantStation_(ensemble_, speaker, audio::Lane::Radio), stations_(ensemble_, speaker, settings_),
      listener_(std::move(input), std::move(loader), speaker) {
    age_.start();
    speaker_.setSquelchTailLevel(settings_.radioShare());
    connect(&narrator_, &Reciter::finished, this, &VoicePractice::finished);
    connect(&ensemble_, &Ensemble::problem, this, &VoicePractice::problem);
    connect(&listener_, &Listener::changed, this, &VoicePractice::stateChanged);
    connect(&listener_, &Listener::spoken, this, &VoicePractice::spoken);
    connect(&listener_, &Listener::heard, this, &VoicePractice::deliver);
    connect(&listener_, &Listener::missed, this, [this](const QString& message) {
        giveUp();
        if (!checking_)
            emit problem(message);
    });
    connect(&listener_, &Listener::broke, this, [this](const QString& message) {
        // The check shows it itself, and lets the learner choose another device.
        if (checking_)
            return;
        setVoiceOn(false);
        emit problem(message);
    });
}

VoicePractice::~VoicePractice() {
    // The dialogs work on members, and their parents may live longer.
    for (const QPointer<QDialog>& dialog : dialogs_) {
        if (dialog)
            dialog->disconnect(this);
        delete dialog;
    }
}

void VoicePractice::attend(ui::Session* session) {
    if (session == session_)
        return;
    if (asker_ == Asker::Session)
        giveUp();
    const QPointer<ui::Session> last = std::exchange(session_, session);
    stations_.follow(session);
    if (last)
        last->talk().setSpoken(false);
    if (session && watched_.insert(session).second)
        watch(*session);
    prepareVoices();
    update();
}

void VoicePractice::attendDrill(bool inView) {
    drillInView_ = inView;
    if (!inView && asker_ == Asker::Drill)
        giveUp();
    update();
}

void VoicePractice::watch(ui::Session& session) {
    connect(&session, &QObject::destroyed, this, [this, key = &session] {
        recordings_.erase(key);
        watched_.erase(key);
        if (asker_ == Asker::Session && !session_)
            giveUp();
        update();
    });
    connect(&session, &ui::Session::started, this, [this, &session] {
        recordings_.erase(&session);
        if (&session != session_)
            return;
        // Views that have yet to hear of the start must not be told of a change. One follows the start
        // anyway.
        const QSignalBlocker untilStarted(session);
        if (asker_ == Asker::Session)
            giveUp();
        prepareVoices();
        update();
    });
    connect(&session, &ui::Session::worked, this, &VoicePractice::prepareVoices);
    connect(&session.talk(), &ui::PushToTalk::pressed, this, [this, &session] {
        if (&session != session_)
            return;
        stop();
        asker_ = Asker::Session;
        listener_.begin({session.exercise().briefing().book.language, session.exercise().dueFacts()});
    });
    connect(&session.talk(), &ui::PushToTalk::released, this, [this, &session] {
        if (&session == session_ && listener_.stage() == Listener::Stage::Listening)
            listener_.end();
        else if (&session != session_ || listener_.stage() == Listener::Stage::Idle)
            session.talk().fail();
    });
}

void VoicePractice::prepareVoices() {
    // The first exercise starts with the program, which must not wait for a sound system or a model.
    if (age_.elapsed() > 1000 && session_ && session_->hasBegun() && canSpeak())
        ensemble_.prepare(session_->backdrop().spoken);
}

void VoicePractice::setVoiceOn(bool on) {
    on_ = on;
    if (!on)
        giveUp();
    if (on && session_ && session_->hasBegun() && canSpeak())
        ensemble_.prepare(session_->backdrop().spoken);
    update();
}

void VoicePractice::update() {
    if (checking_)
        return;
    const bool sessionListens = session_ && session_->hasExercise() && !session_->isReplay();
    if (!on_ || !(sessionListens || drillInView_))
        listener_.close();
    else if (!listener_.isOpen())
        listener_.open(settings_.microphone);
    on_ ? listener_.load(settings_.recogniser) : listener_.unload();
    if (session_ && session_->talk().isSpoken() != (on_ && sessionListens))
        session_->talk().setSpoken(on_ && sessionListens);
    emit stateChanged();
}

MicrophoneState VoicePractice::state() const {
    if (!listener_.isOpen())
        return on_ ? MicrophoneState::Resting : MicrophoneState::Off;
    if (listener_.stage() != Listener::Stage::Idle)
        return listener_.stage() == Listener::Stage::Listening ? MicrophoneState::Listening
                                                               : MicrophoneState::Working;
    return listener_.isLoading() ? MicrophoneState::Loading : MicrophoneState::Open;
}

bool VoicePractice::begin(const Foreknowledge& known) {
    if (!on_ || !listener_.isOpen() || asker_ == Asker::Session)
        return false;
    stop();
    asker_ = Asker::Drill;
    listener_.begin(known);
    return true;
}

void VoicePractice::end() {
    if (asker_ == Asker::Drill)
        listener_.end();
}

void VoicePractice::deliver(const Take& take) {
    const Asker asker = std::exchange(asker_, Asker::Nobody);
    if (asker != Asker::Nobody && take.heard.noisy && !std::exchange(toldOfNoise_, true))
        emit notice(tr("It is loud at your microphone, so you will more often be asked to say things again. "
                       "Move closer to it, or use a headset."));
    if (asker == Asker::Drill)
        emit heard(take.heard);
    if (asker != Asker::Session || !session_ ||
        session_->talk().state() != ui::PushToTalk::State::AwaitingWords)
        return;
    recordings_[session_].keep(takesIn(session_->exercise().journal()), take.sound);
    try {
        session_->talk().hear(take.heard, take.startedEarly);
    } catch (const InputError& error) {
        session_->unkey();
        emit problem(QString::fromUtf8(error.what()));
    }
}

void VoicePractice::giveUp() {
    const Asker asker = std::exchange(asker_, Asker::Nobody);
    if (asker != Asker::Nobody)
        listener_.cancel();
    if (asker == Asker::Drill)
        emit notHeard();
    if (asker == Asker::Session && session_)
        session_->talk().fail();
}

void VoicePractice::say(const std::string& text, Language language, Pace pace, bool overTheAir) {
    narrator_.say({.text = text,
                   .language = language,
                   .voice = canSpeak() ? ensemble_.narrator(language) : Voice{},
                   .pace = pace,
                   .path = {0.8, overTheAir ? settings_.radioShare() : 0}});
}

void VoicePractice::sayAs(const std::string& station, Recital recital) {
    if (!canSpeak())
        return;
    ensemble_.prepare(recital.language);
    recital.voice = ensemble_.voiceOf(station, recital.language);
    distantStation_.say(recital);
}

void VoicePractice::play(const ui::Session& session, int take, Millis from, Millis to) {
    if (!canSpeak())
        emit problem(
            tr("The recording cannot be played: the sound is switched off, or there is no loudspeaker."));
    narrator_.play(recordingsOf(session).excerpt(take, from, to, audio::speakerRate));
}

} // namespace kanal16
