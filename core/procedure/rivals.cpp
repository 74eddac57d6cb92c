#include "core/procedure/rivals.h"

#include <algorithm>
#include <utility>

namespace kanal16 {
namespace {

/// Each is graded while the learner waits.
constexpr std::size_t mostRivals = 150;
/// With a rival this near, a word of a failed call may be one of several that were misheard together.
constexpr float shaky = 2;

int weightOf(const Grade& grade) {
    constexpr std::array weights{0, 1, 3, 20};
    int weight = 0;
    for (const Finding& finding : grade.findings)
        weight += weights[static_cast<std::size_t>(finding.severity)];
    return weight;
}

bool isSound(const Grade& grade, Span word) {
    return std::any_of(grade.marks.begin(), grade.marks.end(), [&](const Mark& mark) {
        return !mark.fault && mark.span.begin <= word.begin && word.end <= mark.span.end;
    });
}

} // namespace

Transcript withRivalsWeighed(Transcript heard, const Judge& judge) {
    std::vector<Rival> rivals = std::exchange(heard.rivals, {});
    if (rivals.empty())
        return heard;
    const Grade asHeard = judge(heard.text);
    const int faults = weightOf(asHeard);
    std::stable_sort(rivals.begin(), rivals.end(),
                     [](const Rival& a, const Rival& b) { return a.cost < b.cost; });
    rivals.resize(std::min(rivals.size(), faults == 0 ? 0 : mostRivals));
    for (const Rival& rival : rivals) {
        if (std::find(heard.unclear.begin(), heard.unclear.end(), rival.span) != heard.unclear.end())
            continue;
        const int instead =
            weightOf(judge(std::string(heard.text)
                               .replace(rival.span.begin, rival.span.end - rival.span.begin, rival.words)));
        if (instead < faults || (instead == faults && rival.cost < shaky &&
                                 (asHeard.verdict == Verdict::Fail || !isSound(asHeard, rival.span))))
            heard.unclear.push_back(rival.span);
    }
    std::sort(heard.unclear.begin(), heard.unclear.end(), [](Span a, Span b) { return a.begin < b.begin; });
    return heard;
}

} // namespace kanal16
