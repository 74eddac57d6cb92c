#include "core/radio/settings.h"

#include <fmt/format.h>

#include <cstdlib>

namespace kanal16::radio {
namespace {

struct SettingOptions {
    std::vector<std::string> labels;
    int preset;
};

constexpr int halfHoursWest = 24;
constexpr int halfHoursEast = 28;

SettingOptions utcOffsets() {
    SettingOptions offsets{{}, halfHoursWest};
    for (int halves = -halfHoursWest; halves <= halfHoursEast; ++halves) {
        const int size = std::abs(halves);
        offsets.labels.push_back(
            fmt::format("{}{:02}:{:02}", halves < 0 ? '-' : '+', size / 2, size % 2 * 30));
    }
    return offsets;
}

SettingOptions describeSetting(Setting setting) {
    switch (setting) {
    case Setting::IndividualAck:
        return {{"Manual", "Auto (able)", "Auto (unable)"}, 0};
    case Setting::PositionAck:
        return {{"Manual", "Auto"}, 0};
    case Setting::TestAck:
        return {{"Manual", "Auto"}, 1};
    case Setting::ScanType:
        return {{"Normal", "Priority"}, 0};
    case Setting::ScanTimer:
        return {{"Off", "On"}, 0};
    case Setting::WatchType:
        return {{"Dual watch", "Tri-watch"}, 0};
    case Setting::Backlight:
        return {{"Off", "1", "2", "3", "4", "5", "6", "7"}, 6};
    case Setting::Contrast:
        return {{"1", "2", "3", "4", "5", "6", "7", "8"}, 5};
    case Setting::UtcOffset:
        return utcOffsets();
    case Setting::AutoSwitch:
    case Setting::RoutineAlarm:
    case Setting::KeyBeep:
        break;
    }
    return {{"Off", "On"}, 1};
}

const std::vector<SettingOptions>& allSettings() {
    static const auto all = [] {
        std::vector<SettingOptions> described(valueCount<Setting>);
        for (std::size_t i = 0; i < described.size(); ++i)
            described[i] = describeSetting(static_cast<Setting>(i));
        return described;
    }();
    return all;
}

} // namespace

Settings::Settings() {
    for (std::size_t i = 0; i < chosen_.size(); ++i)
        chosen_[i] = allSettings()[i].preset;
}

const std::vector<std::string>& Settings::optionsOf(Setting setting) {
    return allSettings()[static_cast<std::size_t>(setting)].labels;
}

double Settings::level(Setting setting) const {
    return option(setting) / static_cast<double>(optionsOf(setting).size() - 1);
}

std::chrono::minutes Settings::utcOffset() const {
    return std::chrono::minutes(30 * (option(Setting::UtcOffset) - halfHoursWest));
}

} // namespace kanal16::radio
