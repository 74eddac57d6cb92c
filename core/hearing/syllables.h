#pragma once

#include "core/hearing/trade_words.h"
#include "core/hearing/vocabulary.h"

#include <span>

namespace kanal16::hearing {

/// A token that may come next.
struct Syllable {
    TokenId token = 0;
    Cost cost = 0;
};

/// Whisper spreads the chance of one sound over many tokens: " four", " Four", " 4", "45", " for". This adds
/// them up, and leaves out punctuation, so that readings differ only where they sound different.
class Syllables {
public:
    Syllables(const Vocabulary& vocabulary, const TradeWords& words);

    /// The likely ones, cheapest first. The vocabulary's end is among them.
    std::vector<Syllable> likelyIn(std::span<const float> logChances, bool afterDigit) const;
    bool soundAlike(TokenId a, TokenId b) const { return sounds_[a].same == sounds_[b].same; }

private:
    static constexpr TokenId unspoken = -1;

    struct Sound {
        TokenId same = unspoken;  ///< the first token that differs only in case or accents
        TokenId digit = unspoken; ///< opens the word of the digit that it stands for, or sounds like
        TokenId ten = unspoken;   ///< "fifty", for 54
    };
    std::vector<Sound> sounds_;
};

} // namespace kanal16::hearing
