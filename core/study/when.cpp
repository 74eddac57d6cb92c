#include "core/study/when.h"

#include <fmt/format.h>

namespace kanal16::study {
namespace {

std::chrono::local_seconds onTheWall(const When& when) {
    return std::chrono::local_seconds(when.utc.time_since_epoch() + when.offset);
}

std::string wallText(const When& when, char separator) {
    const Day date = std::chrono::floor<std::chrono::days>(onTheWall(when));
    const std::chrono::hh_mm_ss time(onTheWall(when) - date);
    return fmt::format("{}{}{:02}:{:02}:{:02}", dateText(date), separator, time.hours().count(),
                       time.minutes().count(), time.seconds().count());
}

} // namespace

Day When::day() const {
    return std::chrono::floor<std::chrono::days>(onTheWall(*this) - std::chrono::hours(4));
}

std::string When::localText() const {
    return wallText(*this, ' ');
}

std::string When::isoText() const {
    const auto minutes = std::chrono::abs(offset).count();
    return fmt::format("{}{}{:02}:{:02}", wallText(*this, 'T'), offset.count() < 0 ? '-' : '+', minutes / 60,
                       minutes % 60);
}

std::string dateText(Day day) {
    const std::chrono::year_month_day date(day);
    return fmt::format("{:04}-{:02}-{:02}", static_cast<int>(date.year()),
                       static_cast<unsigned>(date.month()), static_cast<unsigned>(date.day()));
}

} // namespace kanal16::study
