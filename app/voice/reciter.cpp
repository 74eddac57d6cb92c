#include "app/voice/reciter.h"

#include "app/guard/failure.h"

#include <algorithm>

namespace kanal16 {
namespace {

/// An operator lets the key go a moment after the last word.
constexpr std::size_t carrierAfterWords = audio::speakerRate * 150 / 1000;

} // namespace

Reciter::Reciter(Ensemble& ensemble, audio::Speaker& speaker, audio::Lane lane)
    : ensemble_(ensemble), speaker_(speaker), lane_(lane) {
    timer_.setInterval(30);
    connect(&timer_, &QTimer::timeout, this, &Reciter::watch);
}

Reciter::~Reciter() {
    stop();
}

void Reciter::say(const Recital& recital) {
    stop();
    timer_.start();
    brokenOff_ = !canSpeak();
    if (brokenOff_)
        return;
    phrases_ = ensemble_.voices().phrasing().phrasesOf(recital.text, recital.language, recital.pace);
    std::erase_if(phrases_, [&](const Phrase& phrase) { return phrase.writtenEnd() <= recital.from; });
    worker_.run(
        [this, recital, phrases = phrases_, serial = serial_.load()] { make(recital, phrases, serial); });
}

void Reciter::make(const Recital& recital, const std::vector<Phrase>& phrases, int serial) {
    RadioSound radio(audio::speakerRate, recital.path, static_cast<Seed>(serial));
    for (const Phrase& phrase : phrases) {
        if (serial != serial_)
            return;
        try {
            audio::Samples sound =
                ensemble_.voices().say(phrase, recital.voice, recital.language, audio::speakerRate);
            sound.resize(sound.size() + (&phrase == &phrases.back() ? carrierAfterWords : 0));
            radio.apply(sound);
            QMetaObject::invokeMethod(this, [this, serial, sound = std::move(sound)] {
                if (serial == serial_)
                    queue(sound);
            });
        } catch (const std::exception& error) {
            QMetaObject::invokeMethod(
                this, [this, serial, voice = recital.voice, why = QString::fromStdString(wordsFor(error))] {
                    brokenOff_ = brokenOff_ || serial == serial_;
                    ensemble_.dismiss(voice, why);
                });
            return;
        }
    }
}

void Reciter::play(const audio::Samples& atSpeakerRate) {
    stop();
    speaker_.queueSpeech(lane_, atSpeakerRate);
    timer_.start();
}

void Reciter::queue(const audio::Samples& sound) {
    ends_.push_back((ends_.empty() ? 0 : ends_.back()) + sound.size());
    speaker_.queueSpeech(lane_, sound);
}

void Reciter::stop() {
    ++serial_;
    timer_.stop();
    phrases_.clear();
    ends_.clear();
    brokenOff_ = false;
    speaker_.stopSpeech(lane_);
}

void Reciter::watch() {
    // A loudspeaker that is muted, or has failed, drops what it is given.
    const bool unheard = brokenOff_ || speaker_.isMuted() || (speaker_.hasFailed() && !ends_.empty());
    if (speaker_.speechQueued(lane_) > 0 || (ends_.size() < phrases_.size() && !unheard))
        return;
    stop();
    emit finished(!unheard);
}

std::size_t Reciter::place() const {
    if (phrases_.empty())
        return 0;
    if (ends_.empty())
        return phrases_.front().words.front().span.begin;
    const std::size_t played = ends_.back() - std::min(ends_.back(), speaker_.speechQueued(lane_));
    const std::size_t index = std::lower_bound(ends_.begin(), ends_.end(), played) - ends_.begin();
    const Phrase& phrase = phrases_[index];
    const std::size_t start = index == 0 ? 0 : ends_[index - 1];
    const std::size_t voiced = ends_[index] - start - phrase.pause.count() * audio::speakerRate / 1000;
    if (played - start >= voiced)
        return phrase.writtenEnd();
    // The words of a phrase are taken to be equally long.
    const double words = static_cast<double>(phrase.words.size() * (played - start)) / voiced;
    const Span word = phrase.words[static_cast<std::size_t>(words)].span;
    return word.begin + static_cast<std::size_t>((words - static_cast<int>(words)) * (word.end - word.begin));
}

std::optional<Millis> Reciter::timeLeft() const {
    if (ends_.size() < phrases_.size())
        return std::nullopt;
    return Millis(speaker_.speechQueued(lane_) * 1000 / audio::speakerRate);
}

} // namespace kanal16
