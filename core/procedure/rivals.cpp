#include "core/procedure/rivals.h"

#include <algorithm>
#include <utility>

namespace kanal16 {
namespace {

/// Each is graded while the learner waits, and so is each pair of the likeliest.
constexpr std::size_t mostRivals = 120, mostInPairs = 14;

int weightOf(const Grade& grade) {
    constexpr std::array weights{0, 1, 3, 20};
    int weight = 0;
    for (const Finding& finding : grade.findings)
        weight += weights[static_cast<std::size_t>(finding.severity)];
    return weight;
}

bool isAtFault(const Grade& grade, Span word) {
    return std::none_of(grade.marks.begin(), grade.marks.end(), [&](const Mark& mark) {
        return !mark.fault && mark.span.begin <= word.begin && word.end <= mark.span.end;
    });
}

/// A rival of a word that is right may be the lost end of the faulty words before it. Those are then in
/// doubt.
Span wordInDoubt(std::string_view text, const Grade& grade, Span word) {
    const std::size_t last = text.substr(0, word.begin).find_last_not_of(" ,");
    if (last == std::string_view::npos || isAtFault(grade, word))
        return word;
    const Span before{text.find_last_of(' ', last) + 1, last + 1};
    const bool faulty =
        std::any_of(grade.findings.begin(), grade.findings.end(), [&](const Finding& finding) {
            return finding.span.begin <= before.begin && before.end <= finding.span.end;
        });
    return faulty ? before : word;
}

std::string withRival(std::string text, const Rival& rival) {
    return text.replace(rival.span.begin, rival.span.end - rival.span.begin, rival.words);
}

} // namespace

Transcript withRivalsWeighed(Transcript heard, const Judge& judge) {
    std::vector<Rival> rivals = std::exchange(heard.rivals, {});
    std::vector<Span> guesses = std::exchange(heard.shaky, {});
    if (std::exchange(heard.noisy, false)) {
        for (const Stretch& word : heard.stretches)
            guesses.push_back(word.span);
    }
    if (rivals.empty() && guesses.empty())
        return heard;
    const Grade asHeard = judge(heard.text);
    const int faults = weightOf(asHeard);
    if (faults == 0)
        return heard;
    std::stable_sort(rivals.begin(), rivals.end(),
                     [](const Rival& a, const Rival& b) { return a.cost < b.cost; });
    rivals.resize(std::min(rivals.size(), mostRivals));

    const auto doubt = [&](const Rival& rival) {
        const Span word = wordInDoubt(heard.text, asHeard, rival.span);
        if (std::find(heard.unclear.begin(), heard.unclear.end(), word) == heard.unclear.end())
            heard.unclear.push_back(word);
    };
    for (const Span guess : guesses) {
        if (isAtFault(asHeard, guess))
            doubt({guess});
    }
    std::vector<Rival> harmless;
    for (const Rival& rival : rivals) {
        const int instead = weightOf(judge(withRival(heard.text, rival)));
        if (instead < faults)
            doubt(rival);
        else if (instead == faults && harmless.size() < mostInPairs && isAtFault(asHeard, rival.span))
            harmless.push_back(rival);
    }
    // Two digits of one value may both have been misheard.
    for (const Rival& first : harmless) {
        for (const Rival& second : harmless) {
            if (first.span.end < second.span.begin &&
                weightOf(judge(withRival(withRival(heard.text, second), first))) < faults) {
                doubt(first);
                doubt(second);
            }
        }
    }
    std::sort(heard.unclear.begin(), heard.unclear.end(), [](Span a, Span b) { return a.begin < b.begin; });
    return heard;
}

} // namespace kanal16
