#include "app/audio/tones.h"

#include "core/maritime/clock.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>
#include <span>

namespace kanal16::audio {
namespace {

using namespace std::chrono_literals;

struct Note {
    int hertz; ///< 0 for a rest
    Millis length;

    constexpr std::size_t sampleCount() const { return length.count() * speakerRate / 1000; }
};

using Tune = std::span<const Note>;

constexpr auto distressTune = std::to_array<Note>({{2200, 250ms}, {1300, 250ms}});
constexpr auto distressAckTune = std::to_array<Note>({{2200, 500ms}, {1300, 500ms}});
constexpr auto urgencyTune = std::to_array<Note>({{2200, 250ms}, {0, 250ms}});
constexpr auto urgencyAckTune = std::to_array<Note>({{2200, 500ms}, {0, 500ms}});
// ITU-R M.493 leaves the pitch of these two open. They keep clear of the four above and of each other.
constexpr auto routineTune =
    std::to_array<Note>({{1600, 150ms}, {0, 100ms}, {1600, 150ms}, {0, 100ms}, {1600, 150ms}, {0, 29'350ms}});
constexpr auto positionTune = std::to_array<Note>({{900, 200ms}, {0, 100ms}, {900, 200ms}, {0, 29'500ms}});

constexpr auto keyTune = std::to_array<Note>({{1800, 40ms}});
constexpr auto errorTune = std::to_array<Note>({{500, 80ms}, {0, 40ms}, {500, 80ms}});
constexpr auto countdownTune = std::to_array<Note>({{2000, 150ms}});
constexpr auto sentTune = std::to_array<Note>({{2000, 800ms}});

/// In the order of radio::Alarm and radio::Beep.
constexpr std::array<Tune, 6> alarmTunes{distressTune,   distressAckTune, urgencyTune,
                                         urgencyAckTune, routineTune,     positionTune};
constexpr std::array<Tune, 4> beepTunes{keyTune, errorTune, countdownTune, sentTune};
static_assert(alarmTunes.size() == namesOf(radio::Alarm{}).size());
static_assert(beepTunes.size() == namesOf(radio::Beep{}).size());

std::size_t sampleCountOf(Tune tune) {
    std::size_t count = 0;
    for (const Note& note : tune)
        count += note.sampleCount();
    return count;
}

float sampleOf(Tune tune, std::size_t index) {
    // A note that starts or stops at once clicks.
    constexpr double fadeSamples = 0.003 * speakerRate;
    for (const Note& note : tune) {
        if (index < note.sampleCount()) {
            const auto fromEdge = static_cast<double>(std::min(index, note.sampleCount() - index));
            const double phase = 2 * std::numbers::pi * note.hertz * static_cast<double>(index) / speakerRate;
            return static_cast<float>(std::min(1.0, fromEdge / fadeSamples) * std::sin(phase));
        }
        index -= note.sampleCount();
    }
    return 0;
}

} // namespace

float alarmSample(radio::Alarm alarm, std::size_t elapsed) {
    constexpr float firstLoudness = 0.25F;
    constexpr float growingSamples = 10 * speakerRate;
    const float grown = std::min(1.0F, static_cast<float>(elapsed) / growingSamples);
    const Tune tune = alarmTunes.at(static_cast<std::size_t>(alarm));
    return std::lerp(firstLoudness, 1.0F, grown) * sampleOf(tune, elapsed % sampleCountOf(tune));
}

Samples beepSound(radio::Beep beep) {
    const Tune tune = beepTunes.at(static_cast<std::size_t>(beep));
    Samples samples(sampleCountOf(tune));
    for (std::size_t i = 0; i < samples.size(); ++i)
        samples[i] = sampleOf(tune, i);
    return samples;
}

float Hiss::next() {
    // The share of each step that one-pole filters at about 3 kHz and 300 Hz follow.
    constexpr float treble = 0.33F;
    constexpr float bass = 0.04F;
    const float white = 2 * static_cast<float>(noise_()) / static_cast<float>(std::minstd_rand::max()) - 1;
    smooth_ += treble * (white - smooth_);
    smoother_ += treble * (smooth_ - smoother_);
    rumble_ += bass * (smoother_ - rumble_);
    return std::clamp(2 * (smoother_ - rumble_), -1.0F, 1.0F);
}

} // namespace kanal16::audio
