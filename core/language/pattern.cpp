#include "core/language/pattern.h"

#include "core/content/input_error.h"
#include "core/content/text.h"

#include <algorithm>
#include <utility>

namespace kanal16 {
namespace {

Pattern::Choice choiceFrom(std::string_view word) {
    const bool openStart = word.starts_with('*');
    word.remove_prefix(openStart ? 1 : 0);
    const bool openEnd = word.ends_with('*');
    word.remove_suffix(openEnd ? 1 : 0);
    std::string stem = folded(word);
    if (stem.empty())
        throw InputError("a word needs letters, and so does a *");
    return {std::move(stem), openStart, openEnd};
}

} // namespace

Pattern::Pattern(std::string_view notation) {
    // Matching backtracks over optional words and skips, so their number bounds its time.
    constexpr int maxBranchings = 8;
    int branchings = 0;
    int skip = 0;
    for (std::string_view word : split(trimmed(notation), ' ')) {
        if (word.size() == 2 && word[0] == '~' && isDigit(word[1]) && !steps_.empty()) {
            skip = word[1] - '0';
            branchings += 2;
            continue;
        }
        Part step{{}, word.starts_with('[') && word.ends_with(']'), std::exchange(skip, 0)};
        for (const auto choice : split(step.optional ? word.substr(1, word.size() - 2) : word, '|'))
            step.choices.push_back(choiceFrom(choice));
        branchings += step.optional ? 1 : 0;
        steps_.push_back(std::move(step));
    }
    if (std::all_of(steps_.begin(), steps_.end(), [](const Part& step) { return step.optional; }))
        throw InputError("\"" + std::string(notation) + "\" has no word that must be said");
    if (branchings > maxBranchings)
        throw InputError("\"" + std::string(notation) +
                         "\" has too many optional words; write it as several");
}

std::optional<std::size_t> Pattern::match(const Tokens& tokens, std::size_t at) const {
    return matchFrom(0, tokens, at);
}

std::optional<std::size_t> Pattern::matchFrom(std::size_t step, const Tokens& tokens, std::size_t at) const {
    if (step == steps_.size())
        return at;
    const Part& next = steps_[step];
    for (std::size_t i = at; i < tokens.size() && i <= at + next.skipBefore; ++i) {
        if (next.skipBefore > 0 && tokens[i].gap == Gap::Pause)
            break;
        const auto fits = [&](const Choice& choice) { return choice.fits(tokens[i].meant); };
        if (std::any_of(next.choices.begin(), next.choices.end(), fits)) {
            if (const auto end = matchFrom(step + 1, tokens, i + 1))
                return end;
        }
    }
    return next.optional ? matchFrom(step + 1, tokens, at) : std::nullopt;
}

std::vector<Pattern::Choice> Pattern::openers() const {
    std::vector<Choice> found;
    for (const Part& step : steps_) {
        found.insert(found.end(), step.choices.begin(), step.choices.end());
        if (!step.optional)
            break;
    }
    return found;
}

std::vector<Pattern::Choice> Pattern::choices() const {
    std::vector<Choice> found;
    for (const Part& step : steps_)
        found.insert(found.end(), step.choices.begin(), step.choices.end());
    return found;
}

} // namespace kanal16
