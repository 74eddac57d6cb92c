#pragma once

#include "core/content/localised.h"

#include <map>
#include <set>

namespace kanal16 {

/// How stations say what a speech engine would get wrong, from speaking/pronunciation.yaml.
struct Pronunciation {
    struct Respelling {
        std::string words;    ///< to say instead; or
        std::string phonemes; ///< in espeak-ng's notation, a run for each word
    };
    static constexpr std::size_t longestKey = 3; ///< in words

    /// Throws InputError.
    Pronunciation(const ContentFiles& content, Language language);

    /// The form in which every key is kept: folded words with one space between them.
    static std::string keyOf(std::string_view words);

    std::map<std::string, Respelling> words;
    std::map<std::string, std::string> units; ///< what a word or mark means straight after a figure
    std::set<std::string> callSignLeadIns;
    std::set<std::string> wordsInCapitals;
    std::string minus;
};

} // namespace kanal16
