#include "core/speaking/talk_gate.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace kanal16 {
namespace {

using namespace std::chrono_literals;

constexpr Millis loudnessFrame = 20ms;
constexpr Millis remembered = 1s;
/// Hand and voice start together at best. This much is forgiven.
constexpr Millis leadIn = 250ms;
/// The sound card's buffers both ways, a wireless link, and the room.
constexpr Millis echoTime = 350ms;
/// Sound is still on its way when the key comes up.
constexpr Millis shortestTail = 250ms;
constexpr Millis longestTail = 800ms;
/// Longer than the silence inside a word such as "eight".
constexpr Millis endOfWord = 140ms;
/// Longer than the click of a key.
constexpr Millis shortestSyllable = 140ms;

} // namespace

void TalkGate::add(std::span<const float> samples, bool echo) {
    const std::size_t blanked = echo ? samples.size() : std::min(deafFor_, samples.size());
    deafFor_ = echo ? samplesIn(echoTime) : deafFor_ - blanked;
    if (state_ == State::Complete)
        return;
    std::vector<float>& kept = state_ == State::Idle ? recent_ : sound_;
    kept.resize(kept.size() + blanked);
    kept.insert(kept.end(), samples.begin() + blanked, samples.end());

    if (state_ == State::Idle) {
        recent_.erase(recent_.begin(), recent_.end() - std::min(recent_.size(), samplesIn(remembered)));
        return;
    }
    anySound_ =
        anySound_ || std::any_of(samples.begin(), samples.end(), [](float sample) { return sample != 0; });
    if (state_ == State::Trailing && tailHasEnded())
        state_ = State::Complete;
}

void TalkGate::keyDown() {
    if (state_ != State::Idle)
        reset();
    const auto start = recent_.end() - std::min(recent_.size(), samplesIn(leadIn));
    sound_.assign(start, recent_.end());
    recent_.erase(start, recent_.end());
    state_ = State::Keyed;
}

void TalkGate::keyUp() {
    if (state_ != State::Keyed)
        return;
    releasedAt_ = sound_.size();
    threshold_ = speechThreshold();
    state_ = State::Trailing;
}

void TalkGate::reset() {
    state_ = State::Idle;
    recent_.clear();
    sound_ = {};
    anySound_ = false;
}

std::vector<float> TalkGate::loudnessOf(std::span<const float> samples) const {
    const std::size_t frame = samplesIn(loudnessFrame);
    std::vector<float> levels;
    // Counted back from the end, where it matters.
    for (auto at = samples.begin() + samples.size() % frame; at != samples.end(); at += frame) {
        const double mean = std::accumulate(at, at + frame, 0.0) / frame;
        const double power = std::inner_product(at, at + frame, at, 0.0) / frame - mean * mean;
        levels.push_back(static_cast<float>(std::sqrt(std::max(power, 0.0))));
    }
    return levels;
}

float TalkGate::speechThreshold() const {
    constexpr float faintest = 0.002F;
    std::vector<float> levels = loudnessOf(sound_);
    if (levels.empty())
        return faintest;
    std::sort(levels.begin(), levels.end());
    const float noise = levels[levels.size() / 20];
    const float voice = levels[levels.size() * 9 / 10];
    return std::max({std::sqrt(noise * voice), voice / 10, faintest});
}

bool TalkGate::tailHasEnded() const {
    const std::size_t tail = sound_.size() - releasedAt_;
    if (tail < samplesIn(shortestTail))
        return false;
    const auto last = loudnessOf(std::span(sound_).last(samplesIn(endOfWord)));
    return tail >= samplesIn(longestTail) || *std::max_element(last.begin(), last.end()) < threshold_;
}

bool TalkGate::startedEarly() const {
    // Only a voice that runs on into the transmission counts: not a word to a neighbour before it, and not a
    // steady noise, which is as loud afterwards as the learner's pauses.
    const std::vector<float> all = loudnessOf(sound_);
    const std::vector<float> before =
        loudnessOf(std::span(recent_).last(std::min(recent_.size(), samplesIn(400ms))));
    if (all.empty())
        return false;
    const float loud = std::max(2 * speechThreshold(), 3 * *std::min_element(all.begin(), all.end()));
    const auto isLoud = [loud](float level) { return level > loud; };
    const auto opening = std::min<std::size_t>(all.size(), 2 * leadIn / loudnessFrame);
    return std::count_if(before.begin(), before.end(), isLoud) >= shortestSyllable / loudnessFrame &&
           std::any_of(all.begin(), all.begin() + opening, isLoud);
}

} // namespace kanal16
