#include "core/procedure/particulars.h"

#include "core/language/stance.h"

#include <algorithm>
#include <cmath>

namespace kanal16 {
namespace {

/// Those up to Minutes must be said. The others need only be right where they are.
enum class Aspect { Stream, Side, Compass, Channel, Minutes, Clock, Destination, Colour, Day, Nights };

struct Detail {
    Aspect aspect;
    int value;
    TokenRange words;
};

/// The number that ends just before a unit, with its first token.
std::optional<std::pair<double, std::size_t>> amountBefore(const Words& words, std::size_t unit) {
    for (std::size_t first = unit - std::min<std::size_t>(unit, 3); first < unit; ++first) {
        for (const Figure& figure : words.figures(first)) {
            if (figure.end == unit && figure.pauses == 0 && figure.oneNumber)
                return std::pair(figure.value(), first);
        }
        if (words.skip(first, Cue::Half) == unit)
            return std::pair(0.5, first);
        if (words.skip(first, Cue::One) == unit)
            return std::pair(1.0, first);
    }
    return std::nullopt;
}

std::optional<Detail> detailOf(const Words& words, std::size_t at, const Hit& hit) {
    using enum Particular;
    const TokenRange range{at, hit.end};
    const auto counted = [&](Aspect aspect, int unit) -> std::optional<Detail> {
        const auto amount = amountBefore(words, at);
        if (!amount)
            return std::nullopt;
        return Detail{aspect, static_cast<int>(std::lround(amount->first * unit)), {amount->second, hit.end}};
    };
    if (hit.cue == Cue::Minutes && words[at].word.size() > 1)
        return counted(Aspect::Minutes, 1);
    if ((hit.cue == Cue::Compass || hit.cue == Cue::Heading) && words[at].word.size() > 2)
        return Detail{Aspect::Compass, hit.value, range};
    if (hit.cue != Cue::Particular)
        return std::nullopt;
    switch (const auto particular = static_cast<Particular>(hit.value)) {
    case Hours:
        return counted(Aspect::Minutes, 60);
    case Nights:
        return counted(Aspect::Nights, 1);
    case Weeks:
        return counted(Aspect::Nights, 7).value_or(Detail{Aspect::Nights, 7, range});
    default:
        const Aspect aspect = particular <= Downstream  ? Aspect::Stream
                              : particular <= Starboard ? Aspect::Side
                              : particular <= Outward   ? Aspect::Destination
                              : particular <= Yellow    ? Aspect::Colour
                                                        : Aspect::Day;
        return Detail{aspect, hit.value, range};
    }
}

std::vector<Detail> detailsIn(const Reading& reading, TokenRange range, bool numbersAreChannels) {
    const Words& words = reading.words;
    std::vector<Detail> details;
    for (std::size_t at = range.first; at < range.end; ++at) {
        std::optional<Detail> longest;
        for (const Hit& hit : words.hits(at)) {
            const auto detail = reading.clauses.isFree(at) ? detailOf(words, at, hit) : std::nullopt;
            if (detail && (!longest || detail->words.end > longest->words.end))
                longest = detail;
        }
        if (longest && !isDeniedAt(longest->words.first, words, reading.clauses))
            details.push_back(*longest);
        at = longest ? longest->words.end - 1 : at;
    }
    for (const Item& item : reading.items) {
        const TokenRange said{item.first, item.end};
        if (!range.holds(item.first) || isDeniedAt(item.first, words, reading.clauses))
            continue;
        if (const auto* channel = item.as<said::Channel>())
            details.push_back({Aspect::Channel, channel->value.number(), said});
        else if (const auto* number = item.as<said::Number>(); number && numbersAreChannels)
            details.push_back({Aspect::Channel, number->value, said});
        else if (const auto* time = item.as<said::Time>(); time && time->value)
            details.push_back({Aspect::Clock, time->value->minutesSince(TimeOfDay{}), said});
    }
    return details;
}

std::vector<Detail> of(Aspect aspect, std::vector<Detail> details) {
    std::erase_if(details, [&](const Detail& detail) { return detail.aspect != aspect; });
    return details;
}

/// In "search to the west, we have covered the east", the errand's own clause decides.
std::vector<Detail> nearestToTheErrand(const std::vector<Detail>& details, const Reading& reading,
                                       const Reading& model) {
    const auto errand = std::ranges::find_if(reading.statements, [&](const Statement& one) {
        return one.doesErrand() && std::ranges::count(model.statements, one.what, &Statement::what) > 0;
    });
    std::vector<Detail> near;
    for (const Detail& detail : details) {
        if (errand != reading.statements.end() && detail.aspect <= Aspect::Compass &&
            reading.clauses.indexAt(detail.words.first) == reading.clauses.indexAt(errand->words.end - 1))
            near.push_back(detail);
    }
    for (std::size_t at = details.empty() ? 0 : details.front().words.end;
         details.size() > 1 && at < details.back().words.first; ++at) {
        if (reading.words.find(at, Cue::Correction))
            return {details.back()};
    }
    return near.empty() ? details : near;
}

std::vector<Detail> dueIn(const Reading& model) {
    return detailsIn(model, {0, model.words.size()}, false);
}

} // namespace

void checkParticulars(Review& review, const Reading& model, std::optional<std::size_t> place) {
    const std::vector<Detail> due = dueIn(model);
    const Reading& reading = review.attempt.reading;
    const std::vector<Detail> details =
        detailsIn(reading, review.layout.messageTokens(), !of(Aspect::Channel, due).empty());
    for (const Detail& one : due) {
        const std::vector<Detail> said = nearestToTheErrand(of(one.aspect, details), reading, model);
        const std::string words(model.span(one.words).of(model.text));
        const auto right = std::ranges::find(said, one.value, &Detail::value);
        // An arrival may be given by the clock instead.
        const bool byTheClock = one.aspect == Aspect::Minutes && !of(Aspect::Clock, details).empty();
        if (right != said.end())
            review.mark(reading.span(right->words), Element::Content);
        else if (!said.empty())
            review.add(Element::Content, Fault::Wrong,
                       one.aspect == Aspect::Day ? Severity::Major : Severity::Critical,
                       reading.span(said.front().words), "found.wrong-particular", words);
        else if (place && one.aspect <= Aspect::Minutes && !byTheClock)
            review.add(Element::Content, Fault::Missing,
                       one.aspect <= Aspect::Side ? Severity::Note : Severity::Major, review.gapAt(*place),
                       "found.missing-particular", words);
    }
}

bool lacksTheChannel(const Layout& layout, const Reading& model) {
    return !of(Aspect::Channel, dueIn(model)).empty() &&
           of(Aspect::Channel, detailsIn(layout.attempt.reading, layout.messageTokens(), true)).empty();
}

} // namespace kanal16
