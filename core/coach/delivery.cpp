#include "core/coach/delivery.h"

#include "core/language/diction.h"

#include <algorithm>
#include <cmath>

namespace kanal16 {
namespace {

using namespace std::chrono_literals;

/// Words a minute, each figure and spelled letter counting as a word.
constexpr int rushedPace = 185;
constexpr int haltingPace = 75;
/// The pace of fewer words than this says little.
constexpr double fewestWords = 12;

} // namespace

std::vector<std::string> remarksOnDelivery(const GradedCall& call, const Phrasebook& phrases,
                                           Language language) {
    std::vector<std::string> remarks;
    if (call.startedEarly)
        remarks.push_back(phrases.say("coach.started-early", language));
    if (!call.heard || call.heard->stretches.empty())
        return remarks;
    const std::chrono::duration<double> taken =
        call.heard->stretches.back().end - call.heard->stretches.front().start;
    const Millis aWord = speakingTime("a a") - speakingTime("a");
    const double words =
        1 + std::chrono::duration<double>(speakingTime(call.heard->text) - speakingTime("a")) / aWord;
    if (words < fewestWords || taken < 1s)
        return remarks;
    const long pace = 5 * std::lround(words * (1min / taken) / 5);
    remarks.push_back(phrases.say(pace > rushedPace    ? "coach.pace-rushed"
                                  : pace < haltingPace ? "coach.pace-halting"
                                                       : "coach.pace-good",
                                  language, {{"pace", std::to_string(pace)}}));
    return remarks;
}

std::optional<Clip> clipOf(const GradedCall& call, Span words) {
    const std::size_t reach = words.empty() ? 12 : 0;
    std::optional<Clip> found;
    for (const Clip& clip : call.clips) {
        if (clip.span.end + reach <= words.begin || clip.span.begin >= words.end + reach)
            continue;
        if (!found)
            found = clip;
        if (clip.take == found->take) {
            found->span.end = clip.span.end;
            found->end = std::max(found->end, clip.end);
        }
    }
    return found;
}

} // namespace kanal16
