#include "core/procedure/rivals.h"

#include <algorithm>
#include <utility>

namespace kanal16 {
namespace {

/// Each is graded while the learner waits, and so is each pair of the likeliest.
constexpr std::size_t mostRivals = 120, mostInPairs = 14;
/// A word with a rival this near may be anything.
constexpr float shaky = 2;

int weightOf(const Grade& grade) {
    constexpr std::array weights{0, 1, 3, 20};
    int weight = 0;
    for (const Finding& finding : grade.findings)
        weight += weights[static_cast<std::size_t>(finding.severity)];
    return weight;
}

/// As a right word, or as a part of a number.
bool makesSense(const Grade& grade, Span word) {
    return std::any_of(grade.marks.begin(), grade.marks.end(), [&](const Mark& mark) {
        const bool number = mark.element == Element::CallSign || mark.element == Element::Mmsi ||
                            mark.element == Element::Position;
        return (!mark.fault || number) && mark.span.begin <= word.begin && word.end <= mark.span.end;
    });
}

bool isAtFault(const Grade& grade, Span word) {
    return std::none_of(grade.marks.begin(), grade.marks.end(), [&](const Mark& mark) {
        return !mark.fault && mark.span.begin <= word.begin && word.end <= mark.span.end;
    });
}

std::string withRival(std::string text, const Rival& rival) {
    return text.replace(rival.span.begin, rival.span.end - rival.span.begin, rival.words);
}

} // namespace

Transcript withRivalsWeighed(Transcript heard, const Judge& judge) {
    std::vector<Rival> rivals = std::exchange(heard.rivals, {});
    if (rivals.empty())
        return heard;
    const Grade asHeard = judge(heard.text);
    const int faults = weightOf(asHeard);
    if (faults == 0)
        return heard;
    std::stable_sort(rivals.begin(), rivals.end(),
                     [](const Rival& a, const Rival& b) { return a.cost < b.cost; });
    rivals.resize(std::min(rivals.size(), mostRivals));

    const auto isUnclear = [&](const Rival& rival) {
        return std::find(heard.unclear.begin(), heard.unclear.end(), rival.span) != heard.unclear.end();
    };
    const auto doubt = [&](const Rival& rival) {
        if (!isUnclear(rival))
            heard.unclear.push_back(rival.span);
    };
    std::vector<Rival> harmless;
    for (const Rival& rival : rivals) {
        const int instead = weightOf(judge(withRival(heard.text, rival)));
        if (instead < faults || (instead == faults && rival.cost < shaky && !makesSense(asHeard, rival.span)))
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
