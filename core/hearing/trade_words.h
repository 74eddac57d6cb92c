#pragma once

#include "core/hearing/ears.h"

#include <unordered_map>

namespace kanal16::hearing {

/// How unlikely something is: minus the logarithm of its chance.
using Cost = float;

/// The words that one expects on the radio, in one language. Each question takes a folded word.
class TradeWords {
public:
    static constexpr Cost usual = 0, known = 1.5F, strange = 5;

    /// Reads hearing/words.yaml. Throws InputError.
    TradeWords(const ContentFiles& content, const Lexicon& lexicon, Language language);
    /// With the names and ideas of a task, but none of its numbers.
    TradeWords forTask(const Facts& facts) const;

    /// All digits count alike, as do all letters and all names, so no value is likelier than another.
    Cost costOf(const std::string& before, const std::string& word) const;
    /// Of the likeliest word that begins like this.
    Cost costOfStart(const std::string& before, const std::string& start) const;
    /// That word as it is written; empty when there is none.
    std::string completed(const std::string& start) const;
    /// Nothing unless it is a usual word.
    std::optional<std::string> written(const std::string& word) const;
    /// A word as Whisper spelt it, in the one spelling that is kept for its sound.
    std::string spelled(const std::string& word) const;
    /// No word of the trade, but a letter or two from one of the task's names.
    bool isNearlyAName(const std::string& word) const;

    /// Other spellings of a sound, each with the words that it stands for.
    struct Spelling {
        std::vector<std::string> words;
        std::vector<std::string> meant;
    };
    const std::vector<Spelling>& spellings() const { return spellings_; }

    /// As MMSI is, with pauses inside it.
    bool isSaidInLetters(const std::string& word) const;
    bool isCharacter(const std::string& word) const { return isDigitWord(word) || isLetterWord(word); }
    /// A digit, or a word that only digits are expected after.
    bool leadsToDigit(const std::string& word) const;
    bool isDigitWord(const std::string& word) const;
    bool isLetterWord(const std::string& word) const;

    Language language;
    std::string manner; ///< sample speech, which Whisper carries on from
    std::vector<std::string> digits, tens;
    std::map<std::string, std::string> soundAlikes; ///< to the digit's word

private:
    struct Start {
        Cost whole = strange, likeliest = strange;
        std::string completion;
        std::set<std::string> kinds; ///< of the usual words that begin like this
    };
    void add(std::string_view words, Cost cost);
    void learnFrom(std::string_view sentence);
    /// The word itself, unless it is a digit, a letter or a name.
    std::string kindOf(const std::string& word) const;
    bool mayFollow(const std::string& before, const std::string& kind) const;

    std::unordered_map<std::string, Start> starts_;
    std::unordered_map<std::string, std::string> written_;
    std::set<std::string> digitWords_, letterWords_, nameWords_;
    /// From the sample sentences: the kinds of word that follow each kind.
    std::unordered_map<std::string, std::set<std::string>> followers_;
    std::vector<Spelling> spellings_;
};

} // namespace kanal16::hearing
