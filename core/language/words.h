#pragma once

#include "core/language/lexicon.h"

#include <algorithm>
#include <bitset>
#include <span>

namespace kanal16 {

/// One way to read the numerals that start at some token.
struct Figure {
    std::string whole;
    std::string fraction;
    std::size_t end = 0;
    int groups = 0; ///< tokens in `whole`
    int pauses = 0; ///< punctuation between them
    /// Not for "607 2" or "five (5)", which are two numbers unless they are degrees and minutes.
    bool oneNumber = true;

    double value() const;
    /// A cost for punctuation inside it. A comma after every digit is a habit; a lone one ends a number.
    int doubt() const { return pauses == 0 ? 0 : pauses > 1 && pauses == groups - 1 ? 1 : 4; }
};

/// Tokens with their cues. Every query may go past the end, and then finds nothing.
class Words {
public:
    Words(Tokens tokens, const Lexicon& lexicon);

    std::size_t size() const { return tokens_.size(); }
    const Token& operator[](std::size_t at) const { return tokens_[at]; }
    const Tokens& tokens() const { return tokens_; }
    const Lexicon& lexicon() const { return *lexicon_; }
    Span span(std::size_t first, std::size_t end) const {
        return {tokens_[first].span.begin, tokens_[end - 1].span.end};
    }

    const std::vector<Hit>& hits(std::size_t at) const { return hits_[std::min(at, size())]; }
    /// The longest hit of this cue.
    const Hit* find(std::size_t at, Cue cue) const {
        return at < size() && cues_[at][static_cast<std::size_t>(cue)] ? longestHit(at, cue) : nullptr;
    }
    /// Whether the token is one of the words of such a hit.
    bool covers(std::size_t at, Cue cue) const {
        return at < size() && covered_[at][static_cast<std::size_t>(cue)];
    }
    /// Whether the hit at this token passed over a word of that cue.
    bool skips(std::size_t at, const Hit& hit, Cue cue) const;
    /// The token after the cue, or `at` when it is not there.
    std::size_t skip(std::size_t at, Cue cue) const {
        const Hit* hit = find(at, cue);
        return hit ? hit->end : at;
    }
    std::size_t skipAll(std::size_t at, Cue cue) const;
    /// Whether a hit of this cue ends just before the token.
    bool follows(std::size_t at, Cue cue) const;

    bool isNumeral(std::size_t at) const { return at < size() && tokens_[at].isNumeral(); }
    Gap gap(std::size_t at) const { return at < size() ? tokens_[at].gap : Gap::Pause; }

    /// Whether punctuation or fixed words come next.
    bool endsSentence(std::size_t at) const { return gap(at) == Gap::Pause || find(at, Cue::Term); }

    /// Every number of up to seven whole digits that starts here, with and without its decimals.
    std::span<const Figure> figures(std::size_t at) const {
        if (at >= size())
            return {};
        return {figures_.data() + firstFigure_[at], figures_.data() + firstFigure_[at + 1]};
    }
    /// The decimals that start here with a point or "decimal", as figures with no whole part.
    std::vector<Figure> decimals(std::size_t at) const;

private:
    const Hit* longestHit(std::size_t at, Cue cue) const;
    void readFigures(std::size_t at);

    Tokens tokens_;
    const Lexicon* lexicon_;
    std::vector<std::vector<Hit>> hits_;
    /// Which cues each token has. Most questions are about one that it lacks.
    std::vector<std::bitset<valueCount<Cue>>> cues_;
    std::vector<std::bitset<valueCount<Cue>>> covered_;
    std::vector<Figure> figures_;
    std::vector<std::size_t> firstFigure_; ///< for each token, and one for the end
};

} // namespace kanal16
