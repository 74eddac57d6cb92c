#pragma once

#include "core/content/enum_names.h"

#include <array>
#include <chrono>
#include <string>
#include <vector>

namespace kanal16::radio {

enum class Setting {
    IndividualAck,
    PositionAck,
    TestAck,
    AutoSwitch,
    RoutineAlarm,
    ScanType,
    ScanTimer,
    WatchType,
    Backlight,
    Contrast,
    KeyBeep,
    UtcOffset
};
constexpr auto namesOf(Setting) {
    return std::to_array<std::string_view>({"individual-ack", "position-ack", "test-ack", "auto-switch",
                                            "routine-alarm", "scan-type", "scan-timer", "watch-type",
                                            "backlight", "contrast", "key-beep", "utc-offset"});
}

enum class Answering { Manual, Able, Unable };

/// The user's preferences, each an index into its options. They outlast switching off.
class Settings {
public:
    Settings();

    static const std::vector<std::string>& optionsOf(Setting setting);
    int option(Setting setting) const { return chosen_[static_cast<std::size_t>(setting)]; }
    void choose(Setting setting, int option) { chosen_[static_cast<std::size_t>(setting)] = option; }

    /// For a setting of two options: On, Auto, Priority and Tri-watch count as on.
    bool isOn(Setting setting) const { return option(setting) != 0; }
    Answering answering(Setting setting) const { return static_cast<Answering>(option(setting)); }
    /// From 0 at the first option to 1 at the last.
    double level(Setting setting) const;
    std::chrono::minutes utcOffset() const;

private:
    std::array<int, valueCount<Setting>> chosen_{};
};

} // namespace kanal16::radio
