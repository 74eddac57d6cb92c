#include "core/content/text.h"
#include "core/language/candidate.h"

#include <algorithm>

namespace kanal16 {
namespace {

void addTime(const Words& words, int hour, int minute, std::size_t end, said::Time time, bool marked,
             const Context& context, Candidates& found) {
    const Hit* morning = words.find(end, Cue::Morning);
    const Hit* afternoon = words.find(end, Cue::Afternoon);
    // "am" opens many a German phrase, so it counts only where it changes nothing but 12.
    if (const Hit* half = afternoon ? afternoon : morning; half && hour >= 1 && hour <= 12) {
        hour = hour % 12 + (afternoon ? 12 : 0);
        end = half->end;
        marked = true;
    }
    if (const Hit* clock = words.find(end, Cue::OClock)) {
        time.zone = said::Zone::OClock;
        end = clock->end;
    }
    if (const Hit* utc = words.find(end, Cue::Utc)) {
        time.zone = words[end].meant.starts_with('g') ? said::Zone::Gmt : said::Zone::Utc;
        end = utc->end;
    } else if (const Hit* local = words.find(end, Cue::LocalTime)) {
        time.zone = said::Zone::Local;
        end = local->end;
    }
    time.value = TimeOfDay::from(hour == 24 && minute == 0 ? 0 : hour, minute);
    const bool zoned = time.zone != said::Zone::Unsaid;
    if (time.value && context.time && std::abs(time.value->minutesSince(*context.time)) <= 2)
        found.push_back({time, end, cost::expected + (zoned || marked ? 0 : 1)});
    else if (time.value)
        found.push_back({time, end, zoned || marked ? cost::wellFormed : cost::illFormed - 1});
    else if (zoned)
        found.push_back({time, end, cost::illFormed});
}

struct DaySaid {
    int day;
    std::size_t end;
};

/// "17", "one seven", "17th", "seventeenth", "twenty-first".
std::vector<DaySaid> daysAt(const Words& words, std::size_t at) {
    static constexpr auto endings = std::to_array<std::string_view>({"st", "nd", "rd", "th"});
    std::vector<DaySaid> days;
    if (const Hit* ordinal = words.find(at, Cue::Ordinal))
        days.push_back({ordinal->value, ordinal->end});
    for (const Figure& figure : words.figures(at)) {
        if (figure.whole.size() > 2 || !figure.fraction.empty())
            continue;
        const bool ending =
            words.gap(figure.end) == Gap::Joined &&
            std::find(endings.begin(), endings.end(), words[figure.end].word) != endings.end();
        days.push_back({static_cast<int>(figure.value()), figure.end + (ending ? 1 : 0)});
    }
    return days;
}

bool isYear(const Words& words, std::size_t at) {
    return words.isNumeral(at) && words[at].digits.size() == 4 && words[at].digits.starts_with("20");
}

bool isExpected(int month, int day, const Context& context) {
    return context.date == MonthDay{month, day};
}

void addDate(const Words& words, int month, int day, std::size_t end, int otherwise, const Context& context,
             Candidates& found) {
    if (month < 1 || month > 12 || day < 1 || day > 31)
        return;
    const int price = isExpected(month, day, context) ? cost::expected : otherwise;
    found.push_back({said::Date{month, day}, end, price});
    // 2026 could be the time as well; it is a year only when that reads better.
    if (isYear(words, end))
        found.push_back({said::Date{month, day}, end + 1, price + cost::wellFormed + 1});
}

/// 17.11., 11-17, 17/11/2026 and 2026-11-17.
void readNumericDate(const Words& words, std::size_t at, const Context& context, Candidates& found) {
    const auto joinedNumber = [&](std::size_t i) {
        return words.isNumeral(i) && words[i].digits.size() <= 2 &&
               (words.gap(i) == Gap::Point || words.gap(i) == Gap::Dash);
    };
    const bool yearFirst = isYear(words, at) && joinedNumber(at + 1);
    const std::size_t first = at + (yearFirst ? 1 : 0);
    if (!words.isNumeral(first) || !words[first].inFigures() || words[first].digits.size() > 2 ||
        !joinedNumber(first + 1))
        return;
    const int a = std::stoi(words[first].digits);
    const int b = std::stoi(words[first + 1].digits);
    const std::size_t end = first + (joinedNumber(first + 2) ? 3 : 2);
    const bool announced = yearFirst || words.follows(at, Cue::From);
    if (announced || isExpected(a, b, context))
        addDate(words, a, b, end, cost::unlikely, context, found);
    if (!yearFirst && (announced || isExpected(b, a, context)))
        addDate(words, b, a, end, cost::unlikely - 1, context, found);
}

} // namespace

void readTimes(const Words& words, std::size_t at, const Context& context, Candidates& found) {
    const bool labelled = words.follows(at, Cue::TimeLabel);
    for (const Figure& figure : words.figures(at)) {
        const int number = static_cast<int>(figure.value());
        const std::size_t digits = figure.whole.size();
        const bool withColon =
            figure.groupSizes.size() == 2 && words.gap(figure.end - 1) == Gap::Dash && words[at].inFigures();
        const bool unitFollows = words.find(figure.end, Cue::Utc) || words.find(figure.end, Cue::OClock) ||
                                 words.find(figure.end, Cue::LocalTime) ||
                                 words.find(figure.end, Cue::Afternoon);
        if (!figure.fraction.empty()) {
            if (digits <= 2 && figure.fraction.size() == 2 &&
                (unitFollows || words.find(figure.end, Cue::Morning)))
                addTime(words, number, std::stoi(figure.fraction), figure.end, {}, true, context, found);
        } else if (digits == 4 || (digits == 3 && (withColon || unitFollows || labelled))) {
            addTime(words, number / 100, number % 100, figure.end, {}, labelled || withColon, context, found);
        } else if (digits == 6 && (unitFollows || words.follows(at, Cue::From))) {
            const said::Time group{{}, said::Zone::Unsaid, number / 10'000};
            const std::size_t before = found.size();
            addTime(words, number / 100 % 100, number % 100, figure.end, group, true, context, found);
            // Spoken after a call sign, the last two digits of that would otherwise pass for a day.
            if (found.size() > before && (!context.date || context.date->day != group.day))
                found.back().cost += cost::wellFormed;
        } else if (digits == 5 && words.find(figure.end, Cue::Utc)) {
            found.push_back(
                {said::Time{{}, said::Zone::Utc}, words.skip(figure.end, Cue::Utc), cost::illFormed});
        } else if (const Hit* clock = words.find(figure.end, Cue::OClock);
                   clock && digits <= 2 && words[figure.end].meant[0] != 'h') {
            addTime(words, number, 0, clock->end, {{}, said::Zone::OClock}, true, context, found);
            for (const Figure& minutes : words.figures(clock->end)) {
                if (minutes.whole.size() <= 2 && minutes.fraction.empty())
                    addTime(words, number, static_cast<int>(minutes.value()), minutes.end,
                            {{}, said::Zone::OClock}, true, context, found);
            }
        }
    }
}

void readDates(const Words& words, std::size_t at, const Context& context, Candidates& found) {
    if (const Hit* month = words.find(at, Cue::Month)) {
        for (const DaySaid& day : daysAt(words, words.skip(month->end, Cue::Article)))
            addDate(words, month->value, day.day, day.end, cost::wellFormed, context, found);
    }
    for (const DaySaid& day : daysAt(words, at)) {
        if (const Hit* month = words.find(words.skip(day.end, Cue::From), Cue::Month))
            addDate(words, month->value, day.day, month->end, cost::wellFormed, context, found);
        else if (day.day <= 31 &&
                 (day.end > at + 1 ? words.gap(day.end - 1) == Gap::Joined
                                   : words.find(at, Cue::Ordinal) != nullptr) &&
                 words.follows(at, Cue::Article))
            found.push_back({said::Date{{}, day.day}, day.end, cost::unlikely});
    }
    readNumericDate(words, at, context, found);
}

} // namespace kanal16
