#include "core/language/guess.h"

#include <algorithm>

namespace kanal16 {
namespace {

constexpr std::size_t gramLength = 4;
constexpr std::size_t mostWordsWeighed = 12;

struct Suspect {
    Meaning meaning;
    std::string letters; ///< its words, with a space on each side
    double evidence = 0;
};

/// A run of letters counts for less, the more meanings have it.
void weigh(const std::string& word, std::vector<Suspect>& suspects) {
    const std::string padded = ' ' + word + ' ';
    const std::size_t grams = padded.size() - gramLength + 1;
    std::vector<double> weights(suspects.size());
    std::vector<std::size_t> shared(suspects.size());
    for (std::size_t at = 0; at < grams; ++at) {
        std::vector<std::size_t> having;
        for (std::size_t index = 0; index < suspects.size(); ++index) {
            if (suspects[index].letters.find(padded.data() + at, 0, gramLength) != std::string::npos)
                having.push_back(index);
        }
        for (const std::size_t index : having) {
            weights[index] += 1.0 / static_cast<double>(having.size());
            ++shared[index];
        }
    }
    for (std::size_t index = 0; index < suspects.size(); ++index) {
        // A short word must be there whole. Of a compound, one part is enough.
        if (shared[index] >= std::min(grams, std::max<std::size_t>(4, grams / 2)))
            suspects[index].evidence += weights[index] / static_cast<double>(grams);
    }
}

} // namespace

std::optional<Meaning> guessMeaning(std::span<const std::string> words, std::span<const Cue> kinds,
                                    const Lexicon& lexicon) {
    std::vector<Suspect> suspects;
    for (const Cue kind : kinds) {
        for (const auto& [value, known] : lexicon.wordsByValue(kind)) {
            Suspect& suspect = suspects.emplace_back(Suspect{{kind, value}, " "});
            for (const std::string_view word : known)
                suspect.letters.append(word).append(" ");
        }
    }
    for (const std::string& word : words.first(std::min(words.size(), mostWordsWeighed))) {
        if (word.size() >= gramLength - 1)
            weigh(word, suspects);
    }
    std::ranges::stable_sort(suspects, std::greater{}, &Suspect::evidence);
    constexpr double leastEvidence = 0.3;
    constexpr double leastLead = 1.1;
    const bool standsOut = suspects.size() > 1 &&
                           suspects[0].evidence >= std::max(leastEvidence, leastLead * suspects[1].evidence);
    return standsOut ? std::optional(suspects[0].meaning) : std::nullopt;
}

} // namespace kanal16
