#include "core/content/text.h"
#include "core/language/candidate.h"
#include "core/language/slips.h"

#include <algorithm>

namespace kanal16 {
namespace {

template <typename Test>
bool anyCallSign(const Context& context, Test test) {
    return std::any_of(context.stations.begin(), context.stations.end(), [&](const Identity& station) {
        return station.callSign && test(station.callSign->text());
    });
}

bool startsAnyCallSign(const std::string& start, const Context& context) {
    return anyCallSign(context, [&](const std::string& due) { return due.starts_with(start); });
}

bool isAsciiWord(const Token& token) {
    return std::all_of(token.word.begin(), token.word.end(), [](char c) { return c >= 'a' && c <= 'z'; });
}

/// A call sign as far as it has been read.
struct SignSoFar {
    std::string text;
    std::size_t foldedAway = 0; ///< the E of a typed OE1234, which tokens take for an umlaut
    int spelledLetters = 0;
    int typedLetters = 0;
    bool hasOrdinaryWord = false; ///< such as the "at" of "at 0845"
    bool oneCluster = true;       ///< typed without a gap
    int pieces = 0;
    int pauses = 0;

    /// A comma after every piece is a habit; other punctuation more likely ends the sign.
    int doubt() const { return pauses > 0 && pauses < pieces - 1 ? 2 : 0; }
};

/// Returns the token after the piece, or nothing when this token cannot be part of a call sign.
std::optional<std::size_t> appendPiece(SignSoFar& sign, const Words& words, std::size_t at,
                                       const Context& context) {
    const Token& token = words[at];
    if (++sign.pieces > 1) {
        sign.oneCluster = sign.oneCluster && token.gap == Gap::Joined;
        sign.pauses += token.gap == Gap::Pause ? 1 : 0;
    }
    // The sign MIKE5 is no M5.
    const Hit* letter = words.find(at, Cue::Letter);
    if (letter &&
        (sign.pieces > 1 || token.word.size() == 1 || !startsAnyCallSign(upperCase(token.word), context))) {
        sign.text += static_cast<char>(letter->value);
        ++sign.spelledLetters;
        return letter->end;
    }
    // Nor is 2SIX6 a number.
    const bool betweenFigures = token.gap == Gap::Joined && words.gap(at + 1) == Gap::Joined;
    if (token.inFigures() || (token.isNumeral() && !betweenFigures)) {
        sign.text += token.digits;
        return at + 1;
    }
    const bool afterLeadingDigit = sign.text.size() == 1 && isDigit(sign.text[0]) && token.word.size() <= 4;
    const bool typedRun =
        sign.text.empty() || afterLeadingDigit || token.gap == Gap::Joined || token.word.size() == 1;
    if (!isAsciiWord(token) || token.word.size() > 7 || !typedRun ||
        token.span.end - token.span.begin < token.word.size())
        return std::nullopt;
    sign.text += upperCase(token.word);
    sign.foldedAway += token.span.end - token.span.begin - token.word.size();
    sign.typedLetters += static_cast<int>(token.word.size());
    const bool ordinary =
        token.word.size() > 1 ? words.lexicon().knows(token.word) : words.find(at, Cue::Filler) != nullptr;
    sign.hasOrdinaryWord = sign.hasOrdinaryWord || (ordinary && token.gap != Gap::Joined);
    return at + 1;
}

/// The sign that was due, folded as the typed one was.
std::string comparable(const std::string& due, const SignSoFar& sign) {
    return sign.foldedAway == 0 ? due : upperCase(folded(due));
}

const std::string* expectedSign(const SignSoFar& sign, const Context& context) {
    for (const Identity& station : context.stations) {
        const std::string* due = station.callSign ? &station.callSign->text() : nullptr;
        if (due && due->size() == sign.text.size() + sign.foldedAway && comparable(*due, sign) == sign.text)
            return due;
    }
    return nullptr;
}

bool resembles(const SignSoFar& sign, const std::string& due) {
    const auto digits = std::count_if(sign.text.begin(), sign.text.end(), isDigit);
    // A sign of letters alone cannot be told from a word by its shape.
    const bool likeLetterSign = sign.pieces == 1 && !sign.hasOrdinaryWord && due[0] == sign.text[0] &&
                                due.size() == sign.text.size() &&
                                std::none_of(due.begin(), due.end(), isDigit);
    return likeLetterSign || withinSlips(comparable(due, sign), sign.text, 1) ||
           (digits >= 3 && due.starts_with(sign.text.substr(0, 2)));
}

bool looksLikeCallSign(const SignSoFar& sign, bool labelled, const Context& context) {
    const auto digits = std::count_if(sign.text.begin(), sign.text.end(), isDigit);
    const int letters = sign.spelledLetters + sign.typedLetters;
    if (labelled)
        return true;
    const bool opensWithRepeats = sign.spelledLetters >= 3 && sign.text.find_first_not_of(sign.text[0]) >= 3;
    if (letters == 0 || opensWithRepeats)
        return false;
    if (sign.typedLetters == 0)
        return !isDigit(sign.text[0]) || (letters >= 2 && !isDigit(sign.text[1]));
    const bool nearlyExpected =
        anyCallSign(context, [&](const std::string& due) { return resembles(sign, due); });
    if (nearlyExpected || sign.hasOrdinaryWord)
        return nearlyExpected;
    if (sign.oneCluster)
        return digits > 0 && letters >= 2 && letters <= 5 && sign.text.size() >= 4;
    return letters >= 2 && letters <= 3 && digits >= 3 && !isDigit(sign.text[0]);
}

} // namespace

void readCallSigns(const Words& words, std::size_t at, const Context& context, Candidates& found) {
    const std::size_t first = words.skip(at, Cue::CallSignLabel);
    if (words.gap(first) == Gap::Joined)
        return;
    SignSoFar sign;
    for (std::size_t i = first; i < words.size();) {
        const auto next = appendPiece(sign, words, i, context);
        if (!next || sign.text.size() > 9)
            return;
        i = *next;
        if (sign.text.size() + sign.foldedAway < 3 || words.gap(i) == Gap::Joined)
            continue;
        if (first == at && sign.spelledLetters + sign.typedLetters == 0 &&
            !startsAnyCallSign(sign.text, context))
            return;
        const bool spelled = sign.spelledLetters > 0;
        if (const std::string* due = expectedSign(sign, context)) {
            found.push_back({said::CallSign{*due, spelled}, i, cost::expected});
            // Typed in one piece and followed by a gap, it is complete.
            if (sign.oneCluster)
                return;
        } else if (looksLikeCallSign(sign, first != at, context)) {
            const bool usualLength = anyCallSign(
                context, [&](const std::string& text) { return text.size() == sign.text.size(); });
            found.push_back({said::CallSign{sign.text, spelled}, i,
                             (usualLength ? cost::wellFormed : cost::unlikely) + sign.doubt()});
        }
    }
}

void readMmsis(const Words& words, std::size_t at, const Context& context, Candidates& found) {
    const std::size_t first = words.skip(at, Cue::MmsiLabel);
    const bool labelled = first != at;
    if (!labelled && words.gap(first) == Gap::Joined)
        return;
    std::string digits;
    int seams = 0;
    for (std::size_t i = first; words.isNumeral(i) && digits.size() < 13; ++i) {
        if (i > first &&
            (words[i].digits.size() > 5 || words[i - 1].digits.size() > 5 || words.gap(i) == Gap::Pause))
            ++seams;
        digits += words[i].digits;
        const bool expected =
            std::any_of(context.stations.begin(), context.stations.end(), [&](const Identity& station) {
                return station.mmsi && station.mmsi->digits() == digits;
            });
        if (expected)
            found.push_back({said::Mmsi{digits}, i + 1, cost::expected});
        else if (digits.size() == 9)
            found.push_back({said::Mmsi{digits}, i + 1, cost::wellFormed + std::min(seams, 2)});
        else if (labelled || digits.size() >= 7)
            found.push_back({said::Mmsi{digits}, i + 1, cost::illFormed + 3 * std::min(seams, 2)});
    }
}

} // namespace kanal16
