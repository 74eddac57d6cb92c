#pragma once

#include "core/hearing/cutter.h"
#include "core/hearing/network.h"
#include "core/hearing/syllables.h"

namespace kanal16::hearing {

/// What else a word might have been.
struct RivalWord {
    std::string text; ///< empty when the speech might have ended before the word
    Cost cost = 0;    ///< over that of the word itself
};

struct HeardWord {
    std::string text;
    std::size_t firstFrame = 0; ///< in the whole recording
    std::size_t endFrame = 0;
    std::vector<RivalWord> rivals;
    std::vector<RivalWord> followers; ///< of a piece's last word: what might have come after it
    Cost cost = 0;                    ///< of its sound alone
    Cost total = 0;                   ///< with its wording, and with speech after it that is left out
    bool strange = false;             ///< no word of the trade or the task
    bool disputed = false;            ///< a second hearing had something else here
    bool garbled = false;             ///< there is speech in it or after it that no word accounts for
};

inline bool soundSame(const HeardWord& a, const HeardWord& b) {
    return folded(a.text) == folded(b.text);
}

/// What a search works with.
struct SearchContext {
    Network& network;
    const Vocabulary& vocabulary;
    const Syllables& syllables;
    const TradeWords& words;
};

/// A beam search for the words that fit the sound best, favouring those of the trade, and covering all of its
/// speech.
std::vector<HeardWord> wordsOf(const Piece& piece, const SearchContext& context);

} // namespace kanal16::hearing
