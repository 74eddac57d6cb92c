#pragma once

#include "core/speaking/spoken_words.h"

namespace kanal16 {

enum class Pace { Normal, Slow, Dictation };
constexpr auto namesOf(Pace) {
    return std::to_array<std::string_view>({"normal", "slow", "dictation"});
}

/// As much as is said in one breath. Speech is made phrase by phrase, so that it can begin at once.
struct Phrase {
    std::vector<SpokenWord> words;
    char ending = ','; ///< or '.' or '?', which shape the melody
    double tempo = 1;  ///< against the voice's own
    Millis pause{};    ///< after it

    /// Its end in the written text.
    std::size_t writtenEnd() const { return words.back().span.end; }
    /// The words as they are said, with a comma at each beat.
    std::string text() const;
};

/// Turns written radio traffic into what an operator says.
class Phrasing {
public:
    /// Throws InputError.
    explicit Phrasing(const ContentFiles& content);

    std::vector<Phrase> phrasesOf(std::string_view text, Language language, Pace pace) const;

private:
    Phrasebook diction_;
    Pronunciation english_;
    Pronunciation german_;
};

} // namespace kanal16
