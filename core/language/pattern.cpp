#include "core/language/pattern.h"

#include "core/content/input_error.h"
#include "core/content/text.h"
#include "core/language/stems.h"

#include <algorithm>
#include <utility>

namespace kanal16 {
namespace {

Pattern::Choice choiceFrom(std::string_view word, std::optional<Language> inflected) {
    const bool needsUmlaut = word.starts_with('=');
    word.remove_prefix(needsUmlaut ? 1 : 0);
    const bool openStart = word.starts_with('*');
    word.remove_prefix(openStart ? 1 : 0);
    const bool openEnd = word.ends_with('*');
    word.remove_suffix(openEnd ? 1 : 0);
    std::string stem = folded(word);
    if (stem.empty())
        throw InputError("a word needs letters, and so does a *");
    if (inflected && !openEnd)
        return {stemOf(stem, *inflected), openStart, openEnd, inflected, stem};
    return {stem, openStart, openEnd, {}, stem, needsUmlaut};
}

} // namespace

Pattern::Pattern(std::string_view notation, std::optional<Language> language) {
    // Matching backtracks over optional words and skips, so their number bounds its time.
    constexpr int maxBranchings = 8;
    int branchings = 0;
    constexpr int reachAhead = 16;
    int skip = 0;
    for (std::string_view word : split(trimmed(notation), ' ')) {
        if (word.size() == 2 && word[0] == '~' && isDigit(word[1]) && !steps_.empty()) {
            skip = word[1] - '0';
            branchings += 2;
            continue;
        }
        if (word == "..." && !steps_.empty()) {
            skip = reachAhead;
            branchings += 2;
            continue;
        }
        Part step{{}, word.starts_with('[') && word.ends_with(']'), std::exchange(skip, 0)};
        step.ahead = step.skipBefore == reachAhead;
        word = step.optional ? word.substr(1, word.size() - 2) : word;
        const bool inflected = word.starts_with('+');
        if (inflected && !language)
            throw InputError("a + needs the file's language: en or de");
        for (const auto choice : split(word.substr(inflected ? 1 : 0), '|'))
            step.choices.push_back(choiceFrom(choice, inflected ? language : std::nullopt));
        branchings += step.optional ? 1 : 0;
        steps_.push_back(std::move(step));
    }
    if (std::all_of(steps_.begin(), steps_.end(), [](const Part& step) { return step.optional; }))
        throw InputError("\"" + std::string(notation) + "\" has no word that must be said");
    if (branchings > maxBranchings)
        throw InputError("\"" + std::string(notation) +
                         "\" has too many optional words; write it as several");
}

std::optional<Pattern::Match> Pattern::match(const Tokens& tokens, std::size_t at) const {
    return matchFrom(0, tokens, at, at);
}

std::optional<Pattern::Match> Pattern::matchFrom(std::size_t step, const Tokens& tokens, std::size_t first,
                                                 std::size_t at) const {
    if (step == steps_.size())
        return Match{at};
    const Part& next = steps_[step];
    std::uint32_t skipped = 0;
    for (std::size_t i = at; i < tokens.size() && i <= at + next.skipBefore; ++i) {
        if (next.skipBefore > 0 && !next.ahead && tokens[i].gap == Gap::Pause)
            break;
        const auto fits = [&](const Choice& choice) { return choice.fits(tokens[i]); };
        if (std::any_of(next.choices.begin(), next.choices.end(), fits)) {
            if (const auto rest = matchFrom(step + 1, tokens, first, i + 1))
                return Match{next.ahead ? at : rest->end, skipped | rest->skipped};
        }
        skipped |= i - first < 32 ? 1U << (i - first) : 0;
    }
    return next.optional ? matchFrom(step + 1, tokens, first, at) : std::nullopt;
}

std::vector<const Pattern::Choice*> Pattern::openers() const {
    std::vector<const Choice*> found;
    for (const Part& step : steps_) {
        for (const Choice& choice : step.choices)
            found.push_back(&choice);
        if (!step.optional)
            break;
    }
    return found;
}

std::vector<const Pattern::Choice*> Pattern::choices() const {
    std::vector<const Choice*> found;
    for (const Part& step : steps_) {
        for (const Choice& choice : step.choices)
            found.push_back(&choice);
    }
    return found;
}

} // namespace kanal16
