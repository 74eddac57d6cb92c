#include "core/drill/checks.h"
#include "core/language/slips.h"
#include "core/language/words.h"

#include <algorithm>

namespace kanal16::drill {
namespace {

/// Plain words are taken down at speed and often in a foreign language, so a long one may have a slip.
Tokens withSlipsMended(Tokens tokens, const Pattern& wording) {
    constexpr std::size_t shortestSlipped = 6;
    for (const Pattern::Choice* choice : wording.choices()) {
        for (Token& token : tokens) {
            const bool slipped = choice->stem.size() >= shortestSlipped && token.word[0] == choice->stem[0] &&
                                 withinSlips(token.word, choice->stem, 1);
            if (slipped || choice->fits(token.word))
                token.meant = choice->stem;
        }
    }
    return tokens;
}

bool isDenied(const Words& words, std::size_t at) {
    while (at > 0 && words.gap(at) != Gap::Pause) {
        --at;
        if (words.find(at, Cue::Negator))
            return true;
        if (!words.find(at, Cue::Transparent))
            break;
    }
    return false;
}

bool states(const Words& words, const Pattern& wording) {
    const Tokens tokens = withSlipsMended(words.tokens(), wording);
    for (std::size_t at = 0; at < tokens.size(); ++at) {
        if (wording.match(tokens, at) && !isDenied(words, at))
            return true;
    }
    return false;
}

} // namespace

Checked check(const due::Gist& due, std::string_view answer, const Examiner& examiner) {
    const Words words(examiner.lexicon().tokensOf(answer), examiner.lexicon());
    std::vector<std::string> missing;
    for (const due::Gist::Idea& idea : due.ideas) {
        if (std::none_of(idea.wordings.begin(), idea.wordings.end(),
                         [&](const Pattern& wording) { return states(words, wording); }))
            missing.push_back(examiner.say("quoted", {{"words", idea.name}}));
    }
    if (missing.empty())
        return {};
    return {Verdict::Fail, examiner.say("ideas", {{"ideas", join(missing, ", ")}})};
}

} // namespace kanal16::drill
