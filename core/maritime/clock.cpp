#include "core/maritime/clock.h"

#include "core/content/text.h"

#include <fmt/format.h>

namespace kanal16 {
namespace {
constexpr int minutesPerDay = 24 * 60;
}

TimeOfDay::TimeOfDay(long long minutes)
    : minutes_(static_cast<int>((minutes % minutesPerDay + minutesPerDay) % minutesPerDay)) {}

std::optional<TimeOfDay> TimeOfDay::from(int hour, int minute) {
    if (hour < 0 || hour > 23 || minute < 0 || minute > 59)
        return std::nullopt;
    return TimeOfDay(hour * 60 + minute);
}

std::optional<TimeOfDay> TimeOfDay::parse(std::string_view text) {
    std::string digits(trimmed(text));
    std::erase(digits, ':');
    if (!allDigits(digits) || digits.size() < 3 || digits.size() > 4)
        return std::nullopt;
    const int value = std::stoi(digits);
    return from(value / 100, value % 100);
}

std::string TimeOfDay::hhmm() const {
    return fmt::format("{:02}{:02}", hour(), minute());
}

TimeOfDay TimeOfDay::after(Millis elapsed) const {
    return TimeOfDay(minutes_ + std::chrono::floor<std::chrono::minutes>(elapsed).count());
}

int TimeOfDay::minutesSince(TimeOfDay earlier) const {
    return TimeOfDay(minutes_ - earlier.minutes_ + minutesPerDay / 2).minutes_ - minutesPerDay / 2;
}

std::optional<MonthDay> MonthDay::parse(std::string_view text) {
    const auto parts = split(text, '-');
    if (parts.size() != 2)
        return std::nullopt;
    const int month = parseInteger(parts[0]).value_or(0);
    const int day = parseInteger(parts[1]).value_or(0);
    if (month < 1 || month > 12 || day < 1 || day > 31 || !(std::chrono::month(month) / day).ok())
        return std::nullopt;
    return MonthDay{month, day};
}

} // namespace kanal16
