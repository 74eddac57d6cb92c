#include "core/language/token.h"

#include "core/content/text.h"

#include <utf8proc.h>

#include <array>

namespace kanal16 {
namespace {

struct Character {
    char32_t code;
    Span span;
};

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
        characters.push_back({read > 0 ? static_cast<char32_t>(code) : U' ', {at, end}});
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

    /// Only after a number are these units; elsewhere they are quotation marks.
    bool takeMark() {
        if (!followsFigures() || between_.find_first_not_of(U' ') != std::u32string::npos)
            return false;
        const bool twoPrimes = isOneOf(peek(0), minuteMarks) && isOneOf(peek(1), minuteMarks);
        const bool shortNumber = tokens_.back().word.size() <= 3;
        const char* mark = isOneOf(peek(0), degreeMarks)                                 ? "°"
                           : shortNumber && (twoPrimes || isOneOf(peek(0), secondMarks)) ? "\""
                           : shortNumber && isOneOf(peek(0), minuteMarks)                ? "'"
                                                                                         : nullptr;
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
    for (const Character& character : charactersOf(word))
        appendFolded(result, character.code);
    return result;
}

Tokens tokenise(std::string_view text) {
    return Tokeniser(text).run();
}

bool withinSlips(std::string_view a, std::string_view b, int slips) {
    while (!a.empty() && !b.empty() && a[0] == b[0]) {
        a.remove_prefix(1);
        b.remove_prefix(1);
    }
    if (a.empty() || b.empty())
        return std::ssize(a) + std::ssize(b) <= slips;
    if (slips == 0)
        return false;
    const bool swapped = a.size() > 1 && b.size() > 1 && a[0] == b[1] && a[1] == b[0];
    return withinSlips(a.substr(1), b, slips - 1) || withinSlips(a, b.substr(1), slips - 1) ||
           withinSlips(a.substr(1), b.substr(1), slips - 1) ||
           (swapped && withinSlips(a.substr(2), b.substr(2), slips - 1));
}

} // namespace kanal16
