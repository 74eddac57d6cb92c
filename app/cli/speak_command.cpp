#include "app/audio/wav.h"
#include "app/cli/commands.h"
#include "app/speaking/voices.h"
#include "core/speaking/radio_sound.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <cmath>
#include <ostream>

namespace kanal16::cli {
namespace {

constexpr int spokenFileRate = 22'050;

struct SpeakOptions {
    std::string text;
    std::string wav;
    std::string voice;
    bool clean = false;
    bool slow = false;
    double strength = 0.8;
};

/// The system's language says nothing about the text, and radio traffic at sea is English.
Language spokenLanguage(const SpeakOptions& options, const Commands& commands) {
    const SpeechModel* model = findModel(options.voice);
    return commands.chosenLanguage().value_or(model && model->language ? *model->language
                                                                       : Language::English);
}

void refuseUnspeakable(const std::vector<Phrase>& phrases) {
    if (phrases.empty())
        throw InputError("There is nothing to say: the text has no words or figures.");
    Millis length{};
    for (const Phrase& phrase : phrases)
        length +=
            std::chrono::duration_cast<Millis>(speakingTime(phrase.text()) / phrase.tempo) + phrase.pause;
    if (length > audio::longestRecording)
        throw InputError("The text is too long: saying it would take more than ten minutes.");
}

ExitStatus speakToFile(const SpeakOptions& options, Commands& commands) {
    Voices voices;
    const Language language = spokenLanguage(options, commands);
    const Voice voice = options.voice.empty() ? VoiceCasting(voices.stationModels(language)).narrator()
                                              : voiceNamed(options.voice);
    const auto phrases =
        voices.phrasing().phrasesOf(options.text, language, options.slow ? Pace::Dictation : Pace::Normal);
    refuseUnspeakable(phrases);

    constexpr std::size_t margin = spokenFileRate / 5;
    audio::Samples sound(margin);
    std::vector<std::string> said;
    for (const Phrase& phrase : phrases) {
        const audio::Samples more = voices.say(phrase, voice, language, spokenFileRate);
        sound.insert(sound.end(), more.begin(), more.end());
        said.push_back(phrase.text());
    }
    sound.resize(sound.size() + margin);
    RadioSound radio(spokenFileRate, {options.strength, options.clean ? 0.0 : 1.0});
    radio.apply(sound);
    const audio::Samples tail = radio.squelchTail();
    sound.insert(sound.end(), tail.begin(), tail.end());

    const audio::Recording recording{spokenFileRate, {std::move(sound)}};
    audio::writeWav(options.wav, recording);
    const std::string name = voice.engine + (voice.variant.empty() ? "" : "+" + voice.variant);
    if (commands.json) {
        const nlohmann::ordered_json result{{"wav", options.wav},
                                            {"seconds", std::round(recording.seconds() * 100) / 100},
                                            {"voice", name},
                                            {"language", nameOf(language)},
                                            {"spoken", join(said, " ")}};
        commands.out << result.dump(-1, ' ', false, nlohmann::ordered_json::error_handler_t::replace) << '\n';
    } else {
        commands.out << fmt::format("{}\nWrote {} ({:.1f} s, {}). Never play it into a transmitter.\n",
                                    join(said, " "), options.wav, recording.seconds(), name);
    }
    return ExitStatus::Done;
}

} // namespace

void addSpeakCommand(Commands& commands) {
    auto& options = commands.options<SpeakOptions>();
    CLI::App& speak = commands.add("speak", "Write a station's voice as audio",
                                   [&] { return speakToFile(options, commands); });
    speak.get_option("--language")->description("Of the text; by default English");
    speak.add_option("text", options.text, "As a station would write it")->required()->type_name("TEXT");
    speak.add_option("--wav", options.wav)->required()->type_name("FILE");
    speak
        .add_option("--voice", options.voice,
                    "espeak, espeak+f3, or a voice of `models list`; by default an installed one")
        ->type_name("NAME");
    speak.add_flag("--clean", options.clean, "Without the sound of VHF");
    speak.add_flag("--slow", options.slow, "At dictation speed");
    speak.add_option("--strength", options.strength, "Of the signal, from 0 at the edge of range to 1")
        ->check(CLI::Range(0.0, 1.0));
}

} // namespace kanal16::cli
