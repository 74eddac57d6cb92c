#include "app/voice/station_voices.h"

#include <algorithm>
#include <utility>

namespace kanal16 {
namespace {

using namespace std::chrono_literals;

/// A caption gains a word at even steps, with one step to spare at the end.
double shareOfCaption(std::string_view text, std::size_t place) {
    const auto words = split(text, ' ');
    double shown = 0;
    for (const std::string_view word : words) {
        const auto begin = static_cast<double>(word.data() - text.data());
        shown +=
            std::clamp((static_cast<double>(place) - begin) / static_cast<double>(word.size()), 0.0, 1.0);
    }
    return shown / static_cast<double>(words.size() + 1);
}

std::size_t placeInCaption(std::string_view text, double share) {
    const auto words = split(text, ' ');
    const auto index = static_cast<std::size_t>(std::max(share, 0.0) * static_cast<double>(words.size() + 1));
    return index < words.size() ? words[index].data() - text.data() : text.size();
}

} // namespace

StationVoices::StationVoices(Ensemble& ensemble, audio::Speaker& speaker, const VoiceSettings& settings)
    : ensemble_(ensemble), settings_(settings), reciter_(ensemble, speaker, audio::Lane::Radio) {
    timer_.setInterval(40ms);
    connect(&timer_, &QTimer::timeout, this, &StationVoices::keepInStep);
    connect(&reciter_, &Reciter::finished, this, &StationVoices::finish);
}

StationVoices::~StationVoices() {
    cut();
}

void StationVoices::follow(ui::Session* session) {
    if (session == session_)
        return;
    cut();
    if (session_)
        session_->disconnect(this);
    session_ = session;
    keyIsHeld_ = false;
    if (!session)
        return;
    connect(session, &ui::Session::changed, this, &StationVoices::notice);
    connect(session, &ui::Session::rewritten, this, &StationVoices::cut);
    connect(session, &ui::Session::started, this, [this] {
        cut();
        keyIsHeld_ = false;
        ensemble_.recast();
    });
    connect(session, &ui::Session::worked, this, [this](const radio::Input& input) {
        const auto* down = std::get_if<radio::KeyDown>(&input);
        keyIsHeld_ = down && down->key != radio::Key::PushToTalk;
        keepInStep();
    });
}

void StationVoices::notice() {
    if (!session_->hasBegun())
        return;
    std::optional<Exercise::OnAir> now = session_->onAir();
    if (now && session_->isTransmitting() && !session_->isReplay())
        now.reset();

    if (now && speech_ && now->serial == speech_->serial) {
        clockHasMoved_ = true;
        // After a jump ahead, the voice takes up again where the caption is.
        if (reciter_.isSpeaking() && !keyIsHeld_ && session_->now() - timeOfSound() > 4s)
            begin(*now);
    } else if (!mayFinishLastWords()) {
        cut();
        if (now && reciter_.canSpeak())
            begin(*now);
    }
}

/// A busy computer can let the clock run past the end. The words are then heard out, unless the learner has
/// tuned away or keyed.
bool StationVoices::mayFinishLastWords() const {
    if (!speech_ || !reciter_.isSpeaking())
        return false;
    const Millis left = reciter_.timeLeft().value_or(Millis::max());
    if (session_->isReplay() && speech_->sender == session_->backdrop().own)
        return left < 10s;
    return session_->now() >= speech_->end && left < 2s && !session_->isTransmitting() &&
           session_->snapshot().channel == channel_;
}

void StationVoices::begin(const Exercise::OnAir& speech) {
    const Language language = session_->backdrop().spoken;
    const bool own = speech.sender == session_->backdrop().own;
    const Millis late = session_->now() - speech.start;
    const double share =
        std::chrono::duration<double>(late) / std::max(speech.end - speech.start, Exercise::tick);
    speech_ = speech;
    channel_ = session_->snapshot().channel;
    reciter_.say(
        {.text = speech.words,
         .language = language,
         .voice = own ? ensemble_.narrator(language) : ensemble_.voiceOf(speech.sender.name, language),
         .pace = settings_.pace,
         .path = {speech.strength, own ? 0 : settings_.radioShare()},
         .from = late > 1s ? placeInCaption(speech.words, share) : 0});
    timer_.start();
}

void StationVoices::cut() {
    if (timer_.isActive() && session_)
        session_->holdClock(false);
    timer_.stop();
    reciter_.stop();
    speech_.reset();
}

void StationVoices::finish(bool heard) {
    timer_.stop();
    if (!session_ || !speech_)
        return;
    session_->holdClock(false);
    // Whoever keys on hearing OVER must find the channel free. Without sound, the caption keeps its own time.
    const Millis left = speech_->end - session_->now();
    if (!heard || keyIsHeld_ || left < 0ms)
        return;
    session_->advance(left + Exercise::tick);
}

Millis StationVoices::timeOfSound() const {
    const double share = shareOfCaption(speech_->words, reciter_.place());
    return speech_->start + std::chrono::duration_cast<Millis>((speech_->end - speech_->start) * share);
}

void StationVoices::keepInStep() {
    if (!session_ || !speech_ || !reciter_.isSpeaking())
        return;
    const Millis now = session_->now();
    const Millis due = timeOfSound();
    // A key that must be held for three seconds needs three real ones.
    session_->holdClock(!keyIsHeld_ &&
                        (now > due + Exercise::tick || now + 2 * Exercise::tick >= speech_->end));
    // A clock that stands still has been stopped on purpose.
    if (!keyIsHeld_ && due - now > 2 * Exercise::tick && std::exchange(clockHasMoved_, false)) {
        session_->advance(due - now);
        clockHasMoved_ = false;
    }
}

} // namespace kanal16
