#pragma once

#include <chrono>
#include <optional>
#include <string>
#include <string_view>

namespace kanal16 {

/// Simulated time: a length, or the time since the exercise began.
using Millis = std::chrono::milliseconds;

class TimeOfDay {
public:
    static std::optional<TimeOfDay> from(int hour, int minute);
    /// "0845", "845" or "08:45".
    static std::optional<TimeOfDay> parse(std::string_view text);

    TimeOfDay() = default;
    int hour() const { return minutes_ / 60; }
    int minute() const { return minutes_ % 60; }
    std::string hhmm() const;
    TimeOfDay after(Millis elapsed) const;
    /// From -720 to 719: the short way round midnight.
    int minutesSince(TimeOfDay earlier) const;
    bool operator==(const TimeOfDay&) const = default;

private:
    explicit TimeOfDay(long long minutes);
    int minutes_ = 0;
};

struct MonthDay {
    int month = 1;
    int day = 1;

    /// "11-17".
    static std::optional<MonthDay> parse(std::string_view text);
    bool operator==(const MonthDay&) const = default;
};

} // namespace kanal16
