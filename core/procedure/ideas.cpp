#include "core/procedure/ideas.h"

#include "core/language/slips.h"

#include <algorithm>

namespace kanal16 {
namespace {

/// Enough to make one word of "drifting" and "drifts", or of "schleusen", "Schleusung" and "geschleust".
std::string_view rootOf(std::string_view word) {
    static constexpr auto endings = std::to_array<std::string_view>(
        {"ungen", "ende", "ing", "ung", "ies", "ed", "es", "en", "s", "e", "n", "y"});
    if (word.size() > 6 && word.starts_with("ge") && word.ends_with('t'))
        return word.substr(2, word.size() - 3);
    for (const std::string_view ending : endings) {
        if (word.size() >= ending.size() + 3 && word.ends_with(ending)) {
            word.remove_suffix(ending.size());
            break;
        }
    }
    const bool doubled = word.size() > 3 && word.back() == word[word.size() - 2];
    return word.substr(0, word.size() - (doubled ? 1 : 0));
}

bool meansWord(const std::string& said, const std::string& due, const Lexicon& lexicon) {
    const std::string_view stem = rootOf(due);
    if (said == due || rootOf(said) == stem)
        return true;
    // "Westufer" holds "Ufer", but "support" no "port".
    const bool endsCompound = said.size() >= due.size() + 4 && said.ends_with(due);
    if (due.size() >= 4 &&
        (said.starts_with(due) || endsCompound || (stem.size() >= 5 && said.find(stem) != std::string::npos)))
        return !said.starts_with("un") || due.starts_with("un");
    return due.size() >= 6 && said[0] == due[0] && !lexicon.knows(said) &&
           withinSlips(said, due, due.size() >= 9 ? 2 : 1);
}

std::string_view withoutLeadingZeros(std::string_view digits) {
    return digits.substr(std::min(digits.find_first_not_of('0'), digits.size() - 1));
}

std::optional<std::size_t> numberEnd(const std::string& digits, const Words& words, std::size_t at) {
    if (!words.isNumeral(at) ||
        (at > 0 && words.isNumeral(at - 1) && words.gap(at) != Gap::Pause && !words[at].inFigures()))
        return std::nullopt;
    std::string said;
    do {
        said += words[at++].digits;
    } while (words.isNumeral(at) && !words[at].inFigures() && words.gap(at) != Gap::Pause &&
             said.size() < 12);
    return withoutLeadingZeros(said) == withoutLeadingZeros(digits) ? std::optional(at) : std::nullopt;
}

std::optional<std::size_t> wordingEnd(const Tokens& due, const Words& words, std::size_t at,
                                      std::size_t end) {
    for (std::size_t d = 0; d < due.size(); ++d) {
        if (at >= end)
            return std::nullopt;
        const Hit* letter = due[d].word.size() == 1 ? words.find(at, Cue::Letter) : nullptr;
        if (due[d].isNumeral()) {
            const auto after = numberEnd(due[d].digits, words, at);
            if (!after)
                return std::nullopt;
            at = *after;
        } else if (letter && (letter->value | 0x20) == due[d].word[0]) {
            at = letter->end;
        } else if (d + 1 < due.size() && rootOf(words[at].word) == rootOf(due[d].word + due[d + 1].word)) {
            ++d;
            ++at;
        } else if (meansWord(words[at].word, due[d].word, words.lexicon()) ||
                   words[at].meant == due[d].word) {
            ++at;
        } else if (at + 1 < end && rootOf(words[at].word + words[at + 1].word) == rootOf(due[d].word)) {
            at += 2;
        } else {
            return std::nullopt;
        }
    }
    return at;
}

} // namespace

std::vector<TokenRange> findIdea(const Idea& idea, const Words& words, TokenRange range) {
    std::vector<TokenRange> found;
    for (const std::string& wording : idea) {
        const Tokens due = words.lexicon().tokensOf(wording);
        for (std::size_t at = range.first; at < range.end && !due.empty(); ++at) {
            if (const auto end = wordingEnd(due, words, at, range.end))
                found.push_back({at, *end});
        }
    }
    return found;
}

} // namespace kanal16
