#include "core/drill/symbols.h"

#include "core/language/words.h"

#include <algorithm>
#include <utility>

namespace kanal16::drill {
namespace {

bool isPlainCharacter(char c) {
    return isDigit(c) || (c >= 'A' && c <= 'Z');
}

std::string withUmlautsWrittenOut(std::string_view word) {
    static constexpr auto umlauts = std::to_array<std::pair<std::string_view, std::string_view>>(
        {{"ä", "AE"}, {"Ä", "AE"}, {"ö", "OE"}, {"Ö", "OE"}, {"ü", "UE"}, {"Ü", "UE"}, {"ß", "SS"}});
    std::string text(word);
    for (const auto& [umlaut, letters] : umlauts) {
        for (auto at = text.find(umlaut); at != std::string::npos; at = text.find(umlaut, at))
            text.replace(at, umlaut.size(), letters);
    }
    return text;
}

/// A speaker who says "correction" goes back as far as they see fit, and not further than they then repeat.
Symbols corrected(const Symbols& before, const Symbols& after, std::string_view due) {
    const auto goingBack = [&](std::size_t count) {
        Symbols joined(before.begin(),
                       before.end() - static_cast<std::ptrdiff_t>(std::min(count, before.size())));
        joined.insert(joined.end(), after.begin(), after.end());
        return joined;
    };
    for (std::size_t count = 1; count <= after.size(); ++count) {
        if (Symbols joined = goingBack(count); due.starts_with(valuesOf(joined)))
            return joined;
    }
    return after.size() >= due.size() ? after : goingBack(1);
}

class SymbolReader {
public:
    SymbolReader(std::string_view text, const Listener& listener, const Examiner& examiner)
        : text_(text), listener_(listener), stock_(examiner.material.stock),
          words_(examiner.lexicon().tokensOf(text), examiner.lexicon()),
          shown_(tokenise(examiner.question.shown)) {}

    std::vector<Symbols> read() {
        for (std::size_t at = 0; at < words_.size();)
            at = take(at);
        endSaying();
        return std::move(sayings_);
    }

private:
    std::size_t take(std::size_t at) {
        if (const Hit* hit = words_.find(at, Cue::Correction)) {
            settleCorrection();
            takenBack_ = std::exchange(symbols_, {});
            return hit->end;
        }
        if (const Hit* hit = words_.find(at, Cue::Repeat)) {
            endSaying();
            return hit->end;
        }
        if (const Hit* hit = words_.find(at, Cue::Spell)) {
            // What came before it was the thing itself, unless the spelling had already begun.
            if (!spelling_)
                symbols_.clear();
            return hit->end;
        }
        if (const Hit* hit = listener_.figuresOnly ? nullptr : words_.find(at, Cue::Letter)) {
            spelling_ = true;
            return add(static_cast<char>(hit->value), at, hit->end);
        }
        if (words_.isNumeral(at))
            return takeNumeral(at);
        if (const Hit* hit = words_.find(at, Cue::Decimal))
            return add('.', at, hit->end);
        if (const auto alike = stock_.soundAlikes.find(words_[at].word);
            listener_.soundAlikes && alike != stock_.soundAlikes.end())
            return add(alike->second, at, at + 1);
        const std::size_t end = afterAside(at);
        return end > at ? end : add(Symbol::stray, at, at + 1);
    }

    std::size_t takeNumeral(std::size_t at) {
        const Token& token = words_[at];
        if (token.gap == Gap::Point && listener_.figuresOnly)
            symbols_.push_back({'.', ".", true, false});
        const bool grouped = !token.inFigures() && token.digits.size() > 1;
        for (const char digit : token.digits)
            symbols_.push_back({digit,
                                token.inFigures() ? std::string(1, digit) : std::string(token.span.of(text_)),
                                token.inFigures(), grouped});
        return at + 1;
    }

    std::size_t afterAside(std::size_t at) const {
        static constexpr auto always =
            std::to_array({Cue::Filler, Cue::Term, Cue::CallSignLabel, Cue::ShipType});
        static constexpr auto besideFigures = std::to_array(
            {Cue::MmsiLabel, Cue::ChannelLabel, Cue::TimeLabel, Cue::Utc, Cue::OClock, Cue::LocalTime,
             Cue::Degrees, Cue::Bearing, Cue::Miles, Cue::Metres, Cue::Kilometres, Cue::People, Cue::Aboard});
        const std::string& word = words_[at].word;
        std::size_t end = at;
        for (const Cue cue : always)
            end = std::max(end, words_.skip(at, cue));
        if (listener_.figuresOnly) {
            for (const Cue cue : besideFigures)
                end = std::max(end, words_.skip(at, cue));
        } else if (word.size() == 1 && end == at + 1) {
            return at; // a bare "A" or "I" is a letter that was not spelled
        }
        const bool isShown =
            word.size() > 1 &&
            std::any_of(shown_.begin(), shown_.end(), [&](const Token& token) { return token.word == word; });
        return std::max(end, isShown || stock_.asides.contains(word) ? at + 1 : at);
    }

    std::size_t add(char value, std::size_t first, std::size_t end) {
        symbols_.push_back({value, std::string(words_.span(first, end).of(text_)), false, false});
        return end;
    }

    void settleCorrection() {
        if (!takenBack_.empty())
            symbols_ = corrected(std::exchange(takenBack_, {}), symbols_, listener_.due);
    }

    void endSaying() {
        settleCorrection();
        if (!symbols_.empty())
            sayings_.push_back(std::exchange(symbols_, {}));
    }

    std::string_view text_;
    Listener listener_;
    const Stock& stock_;
    Words words_;
    Tokens shown_;
    std::vector<Symbols> sayings_;
    Symbols symbols_;
    Symbols takenBack_;
    bool spelling_ = false;
};

} // namespace

std::string valuesOf(const Symbols& symbols) {
    std::string values;
    for (const Symbol& symbol : symbols)
        values += symbol.value;
    return values;
}

Symbols writtenSymbols(std::string_view text) {
    Symbols symbols;
    for (const Token& token : tokenise(text)) {
        if (token.isMark())
            continue;
        // A token's own word has lost the E of AE, OE and UE.
        const std::string word = withUmlautsWrittenOut(token.span.of(text));
        const bool ascii =
            std::all_of(word.begin(), word.end(), [](char byte) { return (byte & 0x80) == 0; });
        for (const char character : upperCase(ascii ? word : token.word)) {
            if (isPlainCharacter(character))
                symbols.push_back({character, std::string(1, character), isDigit(character), false});
            else if ((character & 0xC0) == 0xC0)
                symbols.push_back({Symbol::stray, std::string(token.span.of(text)), false, false});
        }
    }
    return symbols;
}

std::vector<Symbols> saidSymbols(std::string_view text, const Listener& listener, const Examiner& examiner) {
    return SymbolReader(text, listener, examiner).read();
}

} // namespace kanal16::drill
