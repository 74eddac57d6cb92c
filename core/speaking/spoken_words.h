#pragma once

#include "core/language/diction.h"
#include "core/language/token.h"
#include "core/speaking/pronunciation.h"

namespace kanal16 {

/// What comes before a word, from the least to the most.
enum class Break { None, Beat, Comma, Sentence };

struct SpokenWord {
    std::string text;
    std::string phonemes; ///< in espeak-ng's notation; empty when the engine is left to read `text`
    Span span;            ///< what it stands for in the written text
    Break before = Break::None;
    bool spelled = false; ///< a digit or a letter, said by itself
};

/// Figures come out digit by digit, call signs spelled, and positions in words. Accepts any bytes.
std::vector<SpokenWord> spokenWordsOf(std::string_view text, const Pronunciation& pronunciation,
                                      const Diction& diction);

} // namespace kanal16
