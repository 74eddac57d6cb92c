#include "core/speaking/spoken_words.h"

#include <algorithm>
#include <utility>

namespace kanal16 {
namespace {

bool isPlainCapital(char c) {
    return c >= 'A' && c <= 'Z';
}

bool allPlainCapitals(std::string_view word) {
    return std::all_of(word.begin(), word.end(), isPlainCapital);
}

/// Whether a run of capitals could be an English or German word, by its vowels and by how it begins.
bool couldBeAWord(std::string_view capitals) {
    const std::size_t vowel = capitals.find_first_of("AEIOUY");
    if (vowel == std::string_view::npos)
        return false;
    constexpr std::string_view onsets =
        " BL BR CH CL CR DR DW FL FR GL GR KL KN KR PF PH PL PR RH SC SCH SCHL SCHW SCR SH SK SL SM SN "
        "SP SPL SPR SQ ST STR SV SW TH THR TR TW WH WR ZW ";
    return vowel < 2 ||
           onsets.find(" " + std::string(capitals.substr(0, vowel)) + " ") != std::string_view::npos;
}

class WordSpeller {
public:
    WordSpeller(std::string_view text, const Pronunciation& pronunciation, const Diction& diction)
        : text_(text), tokens_(tokenise(text)), list_(pronunciation), diction_(diction) {}

    std::vector<SpokenWord> words() && {
        while (at_ < tokens_.size()) {
            pending_ = std::max(pending_, breakBefore());
            at_ += readOn();
        }
        return std::move(words_);
    }

private:
    std::string_view written(std::size_t index) const { return tokens_[index].span.of(text_); }
    bool isLetters(std::size_t index) const {
        return !tokens_[index].inFigures() && !tokens_[index].isMark();
    }
    bool joinsOn(std::size_t index) const {
        return index < tokens_.size() && tokens_[index].gap == Gap::Joined;
    }
    bool followsFigure() const { return at_ > 0 && tokens_[at_ - 1].inFigures(); }

    Break breakBefore() const {
        const Token& token = tokens_[at_];
        if (at_ == 0 || token.gap == Gap::Point)
            return Break::None;
        const std::string_view gap = Span{tokens_[at_ - 1].span.end, token.span.begin}.of(text_);
        if (token.gap == Gap::Pause)
            return gap.find_first_of(".?!") == std::string_view::npos ? Break::Comma : Break::Sentence;
        return followsFigure() && token.inFigures() ? Break::Beat : Break::None;
    }

    /// Each reader returns how many tokens it has said.
    std::size_t readOn() {
        if (tokens_[at_].inFigures())
            return readFigure();
        for (const auto reader :
             {&WordSpeller::readUnit, &WordSpeller::readListed, &WordSpeller::readCallSign}) {
            if (const std::size_t count = (this->*reader)())
                return count;
        }
        return tokens_[at_].isMark() ? 1 : readWord();
    }

    std::size_t readFigure() {
        const Token& token = tokens_[at_];
        const Span start{token.span.begin, token.span.begin};
        if (token.gap == Gap::Minus)
            addWords(list_.minus, start);
        if (token.gap == Gap::Point)
            addWords(diction_.characters("."), start);
        // A long number is easier to take down in threes.
        const bool grouped = token.word.size() > 5;
        for (std::size_t i = 0; i < token.word.size(); ++i) {
            if (grouped && i % 3 == 0 && (i > 0 || !joinsOn(at_)))
                pending_ = std::max(pending_, Break::Beat);
            addSpelled(token.word, i);
        }
        if (grouped)
            pending_ = Break::Beat;
        return 1;
    }

    std::size_t readUnit() {
        const Token& token = tokens_[at_];
        const bool followsMark = at_ > 1 && tokens_[at_ - 1].isMark() && tokens_[at_ - 2].inFigures();
        const auto unit = list_.units.find(token.word);
        if (unit == list_.units.end() || !(followsFigure() || followsMark) || token.gap == Gap::Pause)
            return 0;
        if (token.isMark() && (token.gap != Gap::Joined || followsMark) && token.word != "°")
            return 0;
        // "so" is a word and SO a direction. The W of OE2W and of 2W45 belongs to a call sign.
        const bool capitals = allPlainCapitals(written(at_));
        const bool plainWord = !capitals && (token.word == "so" || token.word == "no");
        const bool inCallSign = !token.isMark() && !followsMark && token.gap == Gap::Joined &&
                                (joinsOn(at_ + 1) || (at_ > 1 && joinsOn(at_ - 1) && isLetters(at_ - 2)));
        if (plainWord || inCallSign)
            return 0;
        addWords(unit->second, token.span);
        if (token.word == "°" || capitals)
            pending_ = capitals ? Break::Comma : Break::Beat;
        return 1;
    }

    std::size_t readListed() {
        for (std::size_t count = std::min(Pronunciation::longestKey, tokens_.size() - at_); count > 0;
             --count) {
            const Span span{tokens_[at_].span.begin, tokens_[at_ + count - 1].span.end};
            const auto entry = list_.words.find(Pronunciation::keyOf(span.of(text_)));
            const bool unbroken = std::none_of(tokens_.begin() + at_ + 1, tokens_.begin() + at_ + count,
                                               [](const Token& token) { return token.gap == Gap::Pause; });
            // MV1234 is a call sign; in MMSI211604380 and 0845UTC only a space is missing.
            const bool opensCallSign = precedesFigure() && written(at_).size() < 4;
            if (entry == list_.words.end() || !unbroken || opensCallSign)
                continue;
            if (entry->second.phonemes.empty())
                addWords(entry->second.words, span);
            else
                add({lowerCase(span.of(text_)), entry->second.phonemes, span});
            return count;
        }
        return 0;
    }

    bool precedesFigure() const { return joinsOn(at_ + 1) && tokens_[at_ + 1].inFigures(); }

    bool followsLeadIn() const {
        return (at_ > 0 && list_.callSignLeadIns.contains(tokens_[at_ - 1].word)) ||
               (at_ > 1 &&
                list_.callSignLeadIns.contains(tokens_[at_ - 2].word + " " + tokens_[at_ - 1].word));
    }

    bool isCallSign() const {
        const std::string_view word = written(at_);
        if (precedesFigure() || (followsFigure() && joinsOn(at_)))
            return word.size() <= 4 && allPlainCapitals(upperCase(word));
        if (!allPlainCapitals(word) || word.size() < 2 || word.size() > 7 ||
            list_.wordsInCapitals.contains(tokens_[at_].word))
            return false;
        const bool followsName = at_ > 0 && isLetters(at_ - 1) &&
                                 lowerCase(written(at_ - 1)) != written(at_ - 1) &&
                                 upperCase(written(at_ - 1)) != written(at_ - 1);
        return !couldBeAWord(word) || (word.size() > 2 && word.size() <= 5 && followsLeadIn()) ||
               (word.size() > 2 && word.size() <= 4 && followsName);
    }

    std::size_t readCallSign() {
        if (!isLetters(at_) || !isCallSign())
            return 0;
        const std::string letters = upperCase(written(at_));
        for (std::size_t i = 0; i < letters.size(); ++i)
            addSpelled(letters, i);
        return 1;
    }

    std::size_t readWord() {
        const bool apostrophe =
            joinsOn(at_ + 1) && tokens_[at_ + 1].word == "'" && joinsOn(at_ + 2) && isLetters(at_ + 2);
        // An engine would spell out words in capitals.
        const std::string word =
            lowerCase(written(at_)) + (apostrophe ? "'" + lowerCase(written(at_ + 2)) : "");
        add({word, "", {tokens_[at_].span.begin, tokens_[apostrophe ? at_ + 2 : at_].span.end}});
        return apostrophe ? 3 : 1;
    }

    void addSpelled(std::string_view characters, std::size_t index) {
        const Span whole = tokens_[at_].span;
        const bool oneByteEach = characters.size() == whole.end - whole.begin;
        const std::string word = diction_.characters(characters.substr(index, 1));
        const auto entry = list_.words.find(Pronunciation::keyOf(word));
        add({lowerCase(word), entry == list_.words.end() ? "" : entry->second.phonemes,
             oneByteEach ? Span{whole.begin + index, whole.begin + index + 1} : whole, Break::None, true});
    }

    void addWords(std::string_view words, Span span) {
        for (const std::string_view word : split(words, ' '))
            add({lowerCase(word), "", span});
    }

    void add(SpokenWord word) {
        word.before = std::exchange(pending_, Break::None);
        words_.push_back(std::move(word));
    }

    std::string_view text_;
    Tokens tokens_;
    const Pronunciation& list_;
    const Diction& diction_;
    std::size_t at_ = 0;
    Break pending_ = Break::None;
    std::vector<SpokenWord> words_;
};

} // namespace

std::vector<SpokenWord> spokenWordsOf(std::string_view text, const Pronunciation& pronunciation,
                                      const Diction& diction) {
    return WordSpeller(text, pronunciation, diction).words();
}

} // namespace kanal16
