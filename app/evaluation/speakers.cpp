#include "app/evaluation/speakers.h"

#include "app/audio/resampler.h"
#include "app/hearing/recordings.h"
#include "core/hearing/ears.h"

#include <fmt/format.h>

#include <cmath>
#include <numeric>
#include <set>

namespace kanal16::evaluation {
namespace {

/// The root mean square of the samples that are not silence.
double loudnessOf(const audio::Samples& sound) {
    const auto sounding = std::count_if(sound.begin(), sound.end(), [](float sample) { return sample != 0; });
    return std::sqrt(std::inner_product(sound.begin(), sound.end(), sound.begin(), 1e-12) / (sounding + 1));
}

std::optional<std::size_t> digitSaidBy(const SpokenWord& word) {
    constexpr std::array names{"zero", "one", "two",   "three", "four",
                               "five", "six", "seven", "eight", "nine"};
    const auto found = std::find(names.begin(), names.end(), word.text);
    return found == names.end() ? std::nullopt : std::optional<std::size_t>(found - names.begin());
}

} // namespace

std::string Speaker::name() const {
    return voice.engine + (person.empty() ? "" : " with the digits of " + person);
}

Speakers::Speakers(Language language, const std::filesystem::path& digits, int threads)
    : language_(language), voices_(ModelStore(), threads) {
    for (const std::string& model : voices_.stationModels(language)) {
        cast_.push_back({.engine = model});
        cast_.push_back({.engine = model, .pitch = 0.92, .tempo = 1.12});
    }
    if (cast_.empty())
        cast_ = {{}, {.variant = "m3"}, {.variant = "f2"}};
    if (!digits.empty() && language == Language::English)
        readDigits(digits);
}

void Speakers::readDigits(const std::filesystem::path& folder) {
    std::error_code unreadable;
    const std::set<std::filesystem::path> files(std::filesystem::directory_iterator(folder, unreadable), {});
    for (const auto& file : files) {
        const std::string stem = file.stem().string();
        const auto parts = split(stem, '_');
        if (parts.size() != 3 || parts[0].size() != 1 || !allDigits(parts[0]))
            continue;
        people_[std::string(parts[1])][parts[0][0] - '0'].push_back(readSpeech(file));
    }
    std::erase_if(people_, [](const auto& person) {
        return std::any_of(person.second.begin(), person.second.end(),
                           [](const auto& takes) { return takes.empty(); });
    });
    if (people_.empty())
        throw InputError(folder.string() +
                         " does not hold all ten digits of anyone, in files named like 7_anna_0.wav.");
}

Speaker Speakers::draw(Chance& chance) const {
    Speaker speaker{chance.oneOf(cast_)};
    if (!people_.empty() && chance.between(0, 1) == 1)
        speaker.person =
            std::next(people_.begin(), chance.between(0, static_cast<int>(people_.size()) - 1))->first;
    return speaker;
}

const audio::Samples& Speakers::synthesised(Phrase phrase, const Voice& voice) {
    phrase.pause = {};
    audio::Samples& sound =
        said_[fmt::format("{} {} {} {}", voice.engine, voice.variant, voice.pitch, phrase.text())];
    if (sound.empty())
        sound = voices_.say(phrase, voice, language_, hearingRate);
    return sound;
}

audio::Samples Speakers::say(std::string_view text, const Speaker& speaker, Chance& chance) {
    audio::Samples sound;
    const auto append = [&](const audio::Samples& more, double gain, long long pauseMillis) {
        for (const float sample : more)
            sound.push_back(static_cast<float>(sample * gain));
        sound.resize(sound.size() + pauseMillis * hearingRate / 1000);
    };
    append({}, 1, chance.between(100, 600));
    for (const Phrase& phrase : voices_.phrasing().phrasesOf(text, language_, Pace::Normal)) {
        Phrase run{.ending = phrase.ending, .tempo = phrase.tempo};
        const auto sayRun = [&] {
            if (!run.words.empty())
                append(synthesised(run, speaker.voice), 0.6, 40);
            run.words.clear();
        };
        for (const SpokenWord& word : phrase.words) {
            const auto digit = digitSaidBy(word);
            if (speaker.person.empty() || !digit) {
                run.words.push_back(word);
                continue;
            }
            sayRun();
            const audio::Samples& take = chance.oneOf(people_.at(speaker.person)[*digit]);
            const double loudness = chance.between(40, 80) / 1000.0;
            append(take, loudness / loudnessOf(take), chance.between(30, 150));
        }
        sayRun();
        append({}, 1, phrase.pause.count() * chance.between(50, 130) / 100);
    }
    return sound;
}

void addNoise(audio::Samples& sound, double decibelsBelow, Seed seed) {
    // Hiss, and as much rumble.
    std::minstd_rand chance(seed);
    audio::Samples noise(sound.size());
    float rumble = 0;
    for (float& sample : noise) {
        const float hiss = static_cast<float>(chance()) / static_cast<float>(std::minstd_rand::max()) - 0.5F;
        rumble += 0.1F * (hiss - rumble);
        sample = hiss + 4 * rumble;
    }
    const double gain = loudnessOf(sound) / loudnessOf(noise) * std::pow(10, -decibelsBelow / 20);
    for (std::size_t i = 0; i < sound.size(); ++i)
        sound[i] = std::clamp(static_cast<float>(sound[i] + gain * noise[i]), -1.0F, 1.0F);
}

} // namespace kanal16::evaluation
