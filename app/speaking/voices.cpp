#include "app/speaking/voices.h"

#include "app/audio/resampler.h"
#include "app/speaking/espeak.h"
#include "app/storage/content_folders.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace kanal16 {
namespace {

/// Cuts off the silence that an engine leaves at both ends, and brings all voices to one loudness.
audio::Samples tidied(const audio::Samples& sound, double sampleRate) {
    float peak = 0;
    for (const float sample : sound)
        peak = std::max(peak, std::abs(sample));
    if (!(peak > 1e-4F) || !std::isfinite(peak))
        return {};
    // The margin keeps a soft "f" or "s", which lies under the threshold.
    const auto audible = [&](float sample) { return std::abs(sample) > peak / 50; };
    const auto margin = static_cast<std::ptrdiff_t>(sampleRate * 0.05);
    const auto first = std::find_if(sound.begin(), sound.end(), audible);
    const auto last = std::find_if(sound.rbegin(), sound.rend(), audible).base();
    audio::Samples kept(first - std::min(margin, first - sound.begin()),
                        last + std::min(margin, sound.end() - last));

    const double power = std::inner_product(kept.begin(), kept.end(), kept.begin(), 0.0) / kept.size();
    const double gain = std::min(0.13 / std::sqrt(power), 0.85 / peak);
    const double fade = sampleRate * 0.005;
    for (std::size_t i = 0; i < kept.size(); ++i)
        kept[i] *= static_cast<float>(gain * std::min(1.0, std::min(i, kept.size() - 1 - i) / fade));
    return kept;
}

} // namespace

Voice voiceNamed(std::string_view name) {
    const std::size_t plus = name.find('+');
    if (sameIgnoringCase(name.substr(0, plus), builtInEngine)) {
        Voice voice{.variant = plus == std::string_view::npos ? "" : std::string(name.substr(plus + 1))};
        if (voice.variant.empty() || espeak::hasVariant(voice.variant))
            return voice;
    } else if (const SpeechModel* model = findModel(name); model && model->kind == ModelKind::Voice) {
        return {.engine = model->name};
    }
    std::string names = "espeak, espeak+m1 to +m8, espeak+f1 to +f5";
    for (const SpeechModel& model : modelCatalogue())
        names += model.kind == ModelKind::Voice ? ", " + model.name : "";
    throw InputError("There is no voice \"" + std::string(name) + "\". There are: " + names);
}

Voices::Voices(ModelStore store, int threads)
    : store_(std::move(store)), threads_(threads), phrasing_(shippedContent()) {}

std::vector<std::string> Voices::stationModels(Language language) const {
    std::vector<std::string> names;
    for (const SpeechModel& model : modelCatalogue()) {
        if (piperIsBuiltIn() && model.kind == ModelKind::Voice && model.language == language && !model.slow &&
            store_.has(model))
            names.push_back(model.name);
    }
    return names;
}

Piper& Voices::piper(const std::string& model) {
    const auto loaded = [&]() -> Piper* {
        const std::lock_guard lock(listing_);
        const auto found = pipers_.find(model);
        return found == pipers_.end() ? nullptr : found->second.get();
    };
    // A voice that is there speaks on while another loads.
    if (Piper* voice = loaded())
        return *voice;
    const std::lock_guard oneAtATime(loading_);
    if (Piper* voice = loaded())
        return *voice;
    auto voice = loadPiper(store_, modelNamed(model), threads_);
    const std::lock_guard lock(listing_);
    return *(pipers_[model] = std::move(voice));
}

void Voices::load(const std::string& model) {
    piper(model);
}

bool Voices::isReady(const Voice& voice) const {
    const std::lock_guard lock(listing_);
    return voice.isBuiltIn() || pipers_.contains(voice.engine);
}

audio::Samples Voices::say(const Phrase& phrase, const Voice& voice, Language language, int sampleRate) {
    // The pitch comes from playing the sound faster, so it is spoken slower by as much.
    const double tempo = phrase.tempo * voice.tempo / voice.pitch;
    audio::Samples sound;
    double rate = voice.pitch;
    if (voice.isBuiltIn()) {
        const std::string variant = voice.variant.empty() ? "" : "+" + voice.variant;
        sound = espeak::speak(phrase, std::string(nameOf(language)) + variant, tempo);
        rate *= espeak::sampleRate();
    } else {
        if (modelNamed(voice.engine).language != language)
            throw InputError("The voice " + voice.engine + " does not speak " +
                             (language == Language::German ? "German." : "English."));
        Piper& natural = piper(voice.engine);
        sound = natural.speak(phrase, tempo);
        rate *= natural.sampleRate();
    }
    sound = audio::resampled(tidied(sound, rate), rate, sampleRate);
    sound.resize(sound.size() + phrase.pause.count() * sampleRate / 1000);
    return sound;
}

audio::Samples Voices::say(std::string_view text, const Voice& voice, Language language, Pace pace,
                           int sampleRate) {
    audio::Samples sound;
    for (const Phrase& phrase : phrasing_.phrasesOf(text, language, pace)) {
        const audio::Samples more = say(phrase, voice, language, sampleRate);
        sound.insert(sound.end(), more.begin(), more.end());
    }
    return sound;
}

} // namespace kanal16
