#include "app/class_page/voice_line.h"

namespace kanal16 {

VoiceLine::VoiceLine(ui::PushToTalk& talk, std::function<Foreknowledge()> known, VoicePractice& voice,
                     audio::Speaker& speaker)
    : voice_(voice), speaker_(speaker) {
    connect(&talk, &ui::PushToTalk::pressed, this, [this, &talk, known = std::move(known)] {
        if (voice_.begin(known()))
            outgoing_.emplace(hearingRate);
        else
            talk.fail();
    });
    connect(&talk, &ui::PushToTalk::released, this, &VoiceLine::release);
    connect(&voice, &VoicePractice::stateChanged, this,
            [this, &talk] { talk.setSpoken(voice_.isVoiceOn()); });
    talk.setSpoken(voice.isVoiceOn());
    connect(&voice, &VoicePractice::spoken, this, [this](const audio::Samples& sound) {
        for (const QByteArray& encoded : outgoing_ ? outgoing_->add(sound) : std::vector<QByteArray>())
            emit frame(encoded);
    });
    connect(&voice, &VoicePractice::heard, this, [this, &talk](const Transcript& transcript) {
        if (std::exchange(outgoing_, std::nullopt))
            talk.hear(transcript);
    });
    connect(&voice, &VoicePractice::notHeard, this, [this, &talk] {
        if (std::exchange(outgoing_, std::nullopt))
            talk.fail();
    });
}

VoiceLine::~VoiceLine() {
    release();
}

void VoiceLine::release() {
    if (outgoing_)
        voice_.end();
}

void VoiceLine::tuneIn(double strength) {
    strength_ = strength;
    incoming_.reset();
}

void VoiceLine::play(const QByteArray& frame) {
    // Frames come in bursts over Wi-Fi. A head start keeps the voice whole, and a cap keeps it live.
    constexpr std::size_t headStart = audio::speakerRate * 150 / 1000;
    constexpr std::size_t mostBehind = audio::speakerRate;
    if (!incoming_) {
        incoming_.emplace(audio::speakerRate);
        path_.emplace(audio::speakerRate, voice_.pathAt(strength_));
    }
    audio::Samples sound = incoming_->decode(frame);
    const std::size_t queued = speaker_.speechQueued(audio::Lane::Radio);
    if (sound.empty() || queued > mostBehind)
        return;
    if (queued == 0)
        sound.insert(sound.begin(), headStart, 0);
    path_->apply(sound);
    speaker_.queueSpeech(audio::Lane::Radio, sound);
}

} // namespace kanal16
