#pragma once

#include <chrono>
#include <string>

namespace kanal16::study {

using Day = std::chrono::local_days;

/// A moment, with the time zone in which the learner lived it.
struct When {
    std::chrono::sys_seconds utc;
    std::chrono::minutes offset{};

    /// A day of study ends at 04:00, so that an evening that runs past midnight stays one day.
    Day day() const;
    /// "2026-05-17 14:03:20", by the learner's clock.
    std::string localText() const;
    /// "2026-05-17T14:03:20+02:00".
    std::string isoText() const;
    bool operator==(const When&) const = default;
};

/// "2026-05-17".
std::string dateText(Day day);

} // namespace kanal16::study
