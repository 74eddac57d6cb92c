#pragma once

#include <array>
#include <string>
#include <string_view>
#include <vector>

namespace kanal16 {

/// Bytes of UTF-8 text, from `begin` up to but not including `end`.
struct Span {
    std::size_t begin = 0;
    std::size_t end = 0;

    std::string_view of(std::string_view text) const { return text.substr(begin, end - begin); }
    bool empty() const { return begin == end; }
    bool operator==(const Span&) const = default;
};

/// What stands between a token and the one before it.
enum class Gap {
    Joined, ///< nothing, as inside DK4417
    Space,
    Dash,  ///< a hyphen, colon or slash with no space around it
    Minus, ///< a hyphen after a space and before a digit
    Point, ///< what may be a decimal point or comma
    Pause, ///< punctuation or a new line
};

/// A run of letters, a run of digits, or one of the marks ° ' ".
struct Token {
    std::string word;   ///< as typed, but folded
    std::string meant;  ///< `word` with a typing slip mended
    std::string digits; ///< its value when it is a numeral, in figures or in words
    Span span;
    Gap gap = Gap::Pause;
    std::array<std::string, 2> stems = {}; ///< of `meant`, by language

    bool isNumeral() const { return !digits.empty(); }
    bool inFigures() const { return word[0] >= '0' && word[0] <= '9'; }
    bool isMark() const { return word == "°" || word == "'" || word == "\""; }
};

using Tokens = std::vector<Token>;

struct TokenRange {
    std::size_t first = 0;
    std::size_t end = 0;

    bool holds(std::size_t at) const { return first <= at && at < end; }
};

/// Lower case without accents. "ö", "oe" and "o" fold alike, since people type umlauts in all three ways.
std::string folded(std::string_view word);

/// Accepts any bytes.
Tokens tokenise(std::string_view text);

} // namespace kanal16
