#pragma once

#include "core/language/lexicon.h"

namespace kanal16 {

/// One way to read the numerals that start at some token.
struct Figure {
    std::string whole;
    std::string fraction;
    std::size_t end = 0;
    std::vector<std::size_t> groupSizes; ///< digits in each token of `whole`
    int pauses = 0; ///< punctuation inside it, which makes it less likely to be one number

    double value() const;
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

    const std::vector<Hit>& hits(std::size_t at) const;
    /// The longest hit of this cue.
    const Hit* find(std::size_t at, Cue cue) const;
    /// The token after the cue, or `at` when it is not there.
    std::size_t skip(std::size_t at, Cue cue) const;
    std::size_t skipAll(std::size_t at, Cue cue) const;
    /// Whether a hit of this cue ends just before the token.
    bool follows(std::size_t at, Cue cue) const;

    bool isNumeral(std::size_t at) const { return at < size() && tokens_[at].isNumeral(); }
    Gap gap(std::size_t at) const { return at < size() ? tokens_[at].gap : Gap::Pause; }

    /// Every number of up to seven whole digits that starts here, with and without its decimals.
    const std::vector<Figure>& figures(std::size_t at) const;
    /// The decimals that start here with a point or "decimal", as figures with no whole part.
    std::vector<Figure> decimals(std::size_t at) const;

private:
    std::vector<Figure> readFigures(std::size_t at) const;

    Tokens tokens_;
    const Lexicon* lexicon_;
    std::vector<std::vector<Hit>> hits_;
    std::vector<std::vector<Figure>> figures_;
};

} // namespace kanal16
