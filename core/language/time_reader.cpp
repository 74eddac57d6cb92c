#include "core/content/text.h"
#include "core/language/candidate.h"

#include <algorithm>

namespace kanal16 {
namespace {

/// A time of day as far as it has been read.
struct ClockSaid {
    int hour;
    int minute;
    std::size_t end;
    bool marked = true; ///< a lead-in, a colon or a unit shows that the figures are a time
    said::Time time;
};

/// "am" opens many a German phrase, so it counts only where it changes nothing but 12.
void takeHalfOfDay(const Words& words, ClockSaid& clock) {
    const Hit* afternoon = words.find(clock.end, Cue::Afternoon);
    const Hit* half = afternoon ? afternoon : words.find(clock.end, Cue::Morning);
    if (half && clock.hour >= 1 && clock.hour <= 12) {
        clock.hour = clock.hour % 12 + (afternoon ? 12 : 0);
        clock.end = half->end;
        clock.marked = true;
    }
}

void takeZone(const Words& words, ClockSaid& clock) {
    if (const Hit* unit = words.find(clock.end, Cue::OClock)) {
        clock.time.zone = said::Zone::OClock;
        clock.end = unit->end;
    }
    if (const Hit* utc = words.find(clock.end, Cue::Utc)) {
        clock.time.zone = words[clock.end].meant.starts_with('g') ? said::Zone::Gmt : said::Zone::Utc;
        clock.end = utc->end;
    } else if (const Hit* local = words.find(clock.end, Cue::LocalTime)) {
        clock.time.zone = said::Zone::Local;
        clock.end = local->end;
    }
}

void addTime(const Words& words, ClockSaid clock, const Context& context, Candidates& found) {
    takeHalfOfDay(words, clock);
    takeZone(words, clock);
    said::Time& time = clock.time;
    if (const Hit* month = words.find(clock.end, Cue::Month); month && time.day) {
        time.month = month->value;
        clock.end = month->end;
    }
    time.value = TimeOfDay::from(clock.hour == 24 && clock.minute == 0 ? 0 : clock.hour, clock.minute);
    const bool zoned = time.zone != said::Zone::Unsaid;
    const bool sure = zoned || clock.marked;
    // Spoken after a call sign, the last two digits of that would otherwise pass for a day.
    const int oddDay = time.day && (!context.date || context.date->day != time.day) ? cost::wellFormed : 0;
    if (time.value && context.time && std::abs(time.value->minutesSince(*context.time)) <= 2)
        found.push_back({time, clock.end, oddDay + cost::expected + (sure ? 0 : 1)});
    else if (time.value)
        found.push_back({time, clock.end, oddDay + (sure ? cost::wellFormed : cost::illFormed - 1)});
    else if (zoned)
        found.push_back({time, clock.end, oddDay + cost::illFormed});
}

/// "9 Uhr", "9 Uhr 15", "07h05". "Two hours" is a length of time.
void readHourThenMinutes(const Words& words, const Figure& hour, const Context& context, Candidates& found) {
    const Hit* unit = words.find(hour.end, Cue::OClock);
    if (!unit)
        return;
    ClockSaid clock{static_cast<int>(hour.value()), 0, unit->end, true, {{}, said::Zone::OClock}};
    const bool hours = words[hour.end].meant[0] == 'h';
    if (!hours)
        addTime(words, clock, context, found);
    if (hours && words.gap(unit->end) != Gap::Joined)
        return;
    for (const Figure& minutes : words.figures(unit->end)) {
        clock.minute = static_cast<int>(minutes.value());
        clock.end = minutes.end;
        if (minutes.whole.size() <= 2 && minutes.fraction.empty())
            addTime(words, clock, context, found);
    }
}

bool isTimeUnit(const Words& words, std::size_t at) {
    return words.find(at, Cue::Utc) || words.find(at, Cue::OClock) || words.find(at, Cue::LocalTime) ||
           words.find(at, Cue::Afternoon);
}

void readClockFigure(const Words& words, std::size_t at, const Figure& figure, const Context& context,
                     Candidates& found) {
    const int number = static_cast<int>(figure.value());
    const std::size_t digits = figure.whole.size();
    const bool unitFollows = isTimeUnit(words, figure.end);
    if (!figure.fraction.empty()) {
        if (digits <= 2 && figure.fraction.size() == 2 &&
            (unitFollows || words.find(figure.end, Cue::Morning)))
            addTime(words, {number, std::stoi(figure.fraction), figure.end}, context, found);
        return;
    }
    const bool withColon = figure.groups >= 2 && words[at].inFigures() && words.gap(at + 1) == Gap::Dash &&
                           words.gap(figure.end - 1) == Gap::Dash;
    const bool withSeconds = withColon && figure.groups == 3 && (digits == 5 || digits == 6) && unitFollows;
    if (digits <= 2) {
        readHourThenMinutes(words, figure, context, found);
    } else if (withSeconds) {
        addTime(words, {number / 10'000, number / 100 % 100, figure.end}, context, found);
    } else if (digits <= 4) {
        const bool marked = (withColon && figure.groups == 2) || words.follows(at, Cue::TimeLabel);
        if (digits == 4 || marked || unitFollows)
            addTime(words, {number / 100, number % 100, figure.end, marked}, context, found);
    } else if (digits == 6 && (unitFollows || words.follows(at, Cue::From))) {
        const said::Time group{{}, said::Zone::Unsaid, number / 10'000};
        addTime(words, {number / 100 % 100, number % 100, figure.end, true, group}, context, found);
    } else if (const Hit* utc = words.find(figure.end, Cue::Utc); utc && digits == 5) {
        found.push_back({said::Time{{}, said::Zone::Utc}, utc->end, cost::illFormed});
    }
}

struct DaySaid {
    int day;
    std::size_t end;
    bool ordinal;
};

/// "17", "one seven", "17th", "seventeenth", "twenty-first".
std::vector<DaySaid> daysAt(const Words& words, std::size_t at) {
    static constexpr auto endings = std::to_array<std::string_view>({"st", "nd", "rd", "th"});
    std::vector<DaySaid> days;
    if (const Hit* ordinal = words.find(at, Cue::Ordinal))
        days.push_back({ordinal->value, ordinal->end, true});
    for (const Figure& figure : words.figures(at)) {
        if (figure.whole.size() > 2 || !figure.fraction.empty())
            continue;
        const bool ending =
            words.gap(figure.end) == Gap::Joined &&
            std::find(endings.begin(), endings.end(), words[figure.end].word) != endings.end();
        days.push_back({static_cast<int>(figure.value()), figure.end + (ending ? 1 : 0), ending});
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
    for (const Figure& figure : words.figures(at))
        readClockFigure(words, at, figure, context, found);
}

void readDates(const Words& words, std::size_t at, const Context& context, Candidates& found) {
    if (const Hit* month = words.find(at, Cue::Month)) {
        for (const DaySaid& day : daysAt(words, words.skip(month->end, Cue::Article)))
            addDate(words, month->value, day.day, day.end, cost::wellFormed, context, found);
    }
    for (const DaySaid& day : daysAt(words, at)) {
        if (const Hit* month = words.find(words.skip(day.end, Cue::From), Cue::Month))
            addDate(words, month->value, day.day, month->end, cost::wellFormed, context, found);
        else if (day.day <= 31 && day.ordinal && words.follows(at, Cue::Article))
            found.push_back({said::Date{{}, day.day}, day.end, cost::unlikely});
    }
    readNumericDate(words, at, context, found);
}

} // namespace kanal16
