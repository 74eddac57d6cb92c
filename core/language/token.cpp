#include "core/language/token.h"

#include "core/content/text.h"

#include <utf8proc.h>

#include <algorithm>
#include <array>

namespace kanal16 {
namespace {

struct Character {
    char32_t code;
    Span span;
};

/// Asian keyboards have full-width forms of ASCII, and British charts a raised decimal point.
char32_t plainFormOf(char32_t code) {
    if (code >= U'！' && code <= U'～')
        return code - U'！' + U'!';
    return code == U'·' ? U'.' : code == U'\u00A0' || code == U'\u202F' ? U' ' : code;
}

std::vector<Character> charactersOf(std::string_view text) {
    std::vector<Character> characters;
    characters.reserve(text.size());
    for (std::size_t at = 0; at < text.size();) {
        utf8proc_int32_t code = static_cast<unsigned char>(text[at]);
        const auto read = code < 0x80
                              ? 1
                              : utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(&text[at]),
                                                 static_cast<utf8proc_ssize_t>(text.size() - at), &code);
        const std::size_t end = at + (read > 0 ? read : 1);
        if (read > 0 && code == U'½') {
            characters.push_back({U'.', {at, end}});
            characters.push_back({U'5', {at, end}});
        } else {
            characters.push_back({read > 0 ? plainFormOf(static_cast<char32_t>(code)) : U' ', {at, end}});
        }
        at = end;
    }
    return characters;
}

bool isOneOf(char32_t code, std::u32string_view codes) {
    return codes.find(code) != std::u32string_view::npos;
}

constexpr std::u32string_view degreeMarks = U"°º˚";
constexpr std::u32string_view minuteMarks = U"'’‘′´`";
constexpr std::u32string_view secondMarks = U"\"”″“";

bool isFigure(char32_t code) {
    return code >= '0' && code <= '9';
}

bool isLetter(char32_t code) {
    if (code < 0x80)
        return (code | 0x20) >= 'a' && (code | 0x20) <= 'z';
    const auto category = utf8proc_category(static_cast<utf8proc_int32_t>(code));
    return code == U'×' || (category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_MN &&
                            !isOneOf(code, degreeMarks));
}

void appendFolded(std::string& word, char32_t code) {
    if (code < 0x80) {
        const char letter = static_cast<char>(code >= 'A' && code <= 'Z' ? code | 0x20 : code);
        if (letter != 'e' || !(word.ends_with('a') || word.ends_with('o') || word.ends_with('u')))
            word += letter;
        return;
    }
    if (isOneOf(code, U"øØæÆ×")) {
        word += isOneOf(code, U"øØ") ? 'o' : code == U'×' ? 'x' : 'a';
        return;
    }
    std::array<utf8proc_int32_t, 20> parts{};
    const auto options = static_cast<utf8proc_option_t>(UTF8PROC_DECOMPOSE | UTF8PROC_COMPAT |
                                                        UTF8PROC_CASEFOLD | UTF8PROC_STRIPMARK);
    const auto count = utf8proc_decompose_char(static_cast<utf8proc_int32_t>(code), parts.data(),
                                               parts.size(), options, nullptr);
    for (utf8proc_ssize_t i = 0; i < count && i < std::ssize(parts); ++i) {
        std::array<utf8proc_uint8_t, 4> bytes{};
        word.append(bytes.begin(), bytes.begin() + utf8proc_encode_char(parts[i], bytes.data()));
    }
}

class Tokeniser {
public:
    explicit Tokeniser(std::string_view text) : characters_(charactersOf(text)) {}

    Tokens run() {
        tokens_.reserve(characters_.size() / 4);
        while (at_ < characters_.size()) {
            if (isFigure(peek(0)))
                takeFigures();
            else if (isLetter(peek(0)))
                takeWord();
            else if (!takeMark())
                between_ += characters_[at_++].code;
        }
        return std::move(tokens_);
    }

private:
    char32_t peek(std::size_t ahead) const {
        return at_ + ahead < characters_.size() ? characters_[at_ + ahead].code : U' ';
    }

    bool followsFigures() const { return !tokens_.empty() && tokens_.back().inFigures(); }

    void takeFigures() {
        const std::size_t first = at_;
        std::string figures;
        for (; isFigure(peek(0)); ++at_)
            figures += static_cast<char>(peek(0));
        add(figures, first);
        tokens_.back().digits = figures;
    }

    void takeWord() {
        const std::size_t first = at_;
        std::string word;
        for (; isLetter(peek(0)) || (isOneOf(peek(0), minuteMarks) && isLetter(peek(1))); ++at_) {
            if (isLetter(peek(0)))
                appendFolded(word, peek(0));
        }
        if (!word.empty())
            add(word, first);
    }

    /// A quotation mark after a call sign or MMSI is no unit.
    const char* markFor(char32_t code, bool twoPrimes) const {
        if (isOneOf(code, degreeMarks))
            return "°";
        if (tokens_.back().word.size() > 3)
            return nullptr;
        if (twoPrimes || isOneOf(code, secondMarks))
            return "\"";
        return isOneOf(code, minuteMarks) ? "'" : nullptr;
    }

    /// Only after a number are these units; elsewhere they are quotation marks.
    bool takeMark() {
        if (!followsFigures() || between_.find_first_not_of(U' ') != std::u32string::npos)
            return false;
        const bool twoPrimes = isOneOf(peek(0), minuteMarks) && isOneOf(peek(1), minuteMarks);
        const char* mark = markFor(peek(0), twoPrimes);
        if (!mark)
            return false;
        const std::size_t first = at_;
        at_ += twoPrimes ? 2 : 1;
        add(mark, first);
        return true;
    }

    Gap gapBefore(bool figures) const {
        if (tokens_.empty())
            return Gap::Pause;
        if (between_.empty())
            return Gap::Joined;
        const bool afterNumber = followsFigures() || tokens_.back().isMark();
        if (figures && ((afterNumber && (between_ == U"." || between_ == U",")) || between_ == U" ."))
            return Gap::Point;
        if (figures && between_.size() > 1 && isOneOf(between_.back(), U"-−"))
            return Gap::Minus;
        if (between_.size() == 1 && isOneOf(between_[0], U"-‐‑–:/"))
            return Gap::Dash;
        return between_.find_first_of(U".,;:!?\n—–-/()") == std::u32string::npos ? Gap::Space : Gap::Pause;
    }

    void add(const std::string& word, std::size_t first) {
        const Span span{characters_[first].span.begin, characters_[at_ - 1].span.end};
        tokens_.push_back({word, word, {}, span, gapBefore(isDigit(word[0]))});
        between_.clear();
    }

    std::vector<Character> characters_;
    std::size_t at_ = 0;
    std::u32string between_;
    Tokens tokens_;
};

} // namespace

std::string folded(std::string_view word) {
    std::string result;
    if (std::all_of(word.begin(), word.end(), [](char byte) { return (byte & 0x80) == 0; })) {
        for (const char letter : word)
            appendFolded(result, static_cast<char32_t>(letter));
        return result;
    }
    for (const Character& character : charactersOf(word))
        appendFolded(result, character.code);
    return result;
}

Tokens tokenise(std::string_view text) {
    return Tokeniser(text).run();
}

} // namespace kanal16
