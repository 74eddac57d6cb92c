#include "app/speaking/espeak.h"

#include "core/content/input_error.h"

#include <QCoreApplication>
#include <espeak-ng/speak_lib.h>

#include <cmath>
#include <mutex>

namespace kanal16::espeak {
namespace {

int collect(short* samples, int count, espeak_EVENT* events) {
    auto* sound = static_cast<audio::Samples*>(events->user_data);
    for (int i = 0; sound && samples && i < count; ++i)
        sound->push_back(static_cast<float>(samples[i]) / 32768);
    return 0;
}

[[noreturn]] void failToSpeak() {
    throw InputError(QCoreApplication::translate("Voices",
                                                 "Stations cannot speak, because the data of espeak-ng "
                                                 "is missing. Install the package espeak-ng-data.")
                         .toStdString());
}

/// Holds the library for one caller.
class Turn {
public:
    Turn() : lock_(mutex()) {
        static const int rate =
            espeak_Initialize(AUDIO_OUTPUT_SYNCHRONOUS, 0, nullptr, espeakINITIALIZE_DONT_EXIT);
        if (rate <= 0)
            failToSpeak();
        sampleRate = rate;
        espeak_SetSynthCallback(collect);
    }

    explicit Turn(const std::string& voice) : Turn() {
        static std::string chosen;
        if (voice == chosen)
            return;
        chosen.clear();
        if (espeak_SetVoiceByName(voice.c_str()) != EE_OK)
            failToSpeak();
        chosen = voice;
    }

    audio::Samples synthesise(const std::string& text) const {
        audio::Samples sound;
        if (espeak_Synth(text.c_str(), text.size() + 1, 0, POS_CHARACTER, 0,
                         espeakCHARS_UTF8 | espeakPHONEMES, nullptr, &sound) != EE_OK)
            failToSpeak();
        return sound;
    }

    int sampleRate = 0;

private:
    static std::mutex& mutex() {
        static std::mutex one;
        return one;
    }

    std::lock_guard<std::mutex> lock_;
};

/// The runs of words between the phrase's beats, with listed words as their phonemes.
std::vector<std::string> clausesOf(const Phrase& phrase) {
    // The library has fixed buffers, and no word worth saying is longer.
    constexpr std::size_t longestWord = 64;
    std::vector<std::string> clauses;
    for (const SpokenWord& word : phrase.words) {
        if (clauses.empty() || word.before != Break::None)
            clauses.emplace_back();
        if (!word.phonemes.empty())
            clauses.back() += "[[" + word.phonemes + "]] ";
        else if (word.text.size() <= longestWord)
            clauses.back() += word.text + ' ';
    }
    for (std::string& clause : clauses)
        clause = trimmed(clause);
    return clauses;
}

/// A loan word comes between marks such as "(en)" and "(de)".
std::string withoutLanguageMarks(std::string_view phonemes) {
    std::string kept;
    bool inMark = false;
    for (const char byte : phonemes) {
        if (!inMark && byte != '(')
            kept += byte;
        inMark = byte == '(' || (inMark && byte != ')');
    }
    return kept;
}

} // namespace

int sampleRate() {
    return Turn().sampleRate;
}

audio::Samples speak(const Phrase& phrase, const std::string& voice, double tempo) {
    constexpr double wordsAMinute = 155;
    const Turn turn(voice);
    espeak_SetParameter(espeakRATE, static_cast<int>(std::lround(wordsAMinute * tempo)), 0);
    return turn.synthesise(join(clausesOf(phrase), ", ") + phrase.ending);
}

std::string transcribe(const Phrase& phrase, const std::string& voice) {
    const Turn turn(voice);
    // Only a synthesis can switch on the reading of [[phonemes]], which then stays on.
    turn.synthesise("");
    std::vector<std::string> clauses = clausesOf(phrase);
    for (std::string& clause : clauses) {
        std::vector<std::string> pieces;
        for (const void* rest = clause.c_str(); rest;) {
            if (const char* phonemes = espeak_TextToPhonemes(&rest, espeakCHARS_UTF8, espeakPHONEMES_IPA))
                pieces.push_back(withoutLanguageMarks(trimmed(phonemes)));
        }
        clause = trimmed(join(pieces, " "));
    }
    return join(clauses, ", ") + phrase.ending;
}

bool hasVariant(const std::string& variant) {
    const Turn turn;
    espeak_VOICE wanted{};
    wanted.languages = "variant";
    for (const espeak_VOICE** voice = espeak_ListVoices(&wanted); *voice; ++voice) {
        if ((*voice)->identifier == "!v/" + variant)
            return true;
    }
    return false;
}

} // namespace kanal16::espeak
