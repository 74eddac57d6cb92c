#pragma once

#include "core/maritime/channel.h"
#include "core/radio/input.h"
#include "core/radio/sound.h"

#include <array>
#include <optional>
#include <string>
#include <vector>

namespace kanal16::radio {

inline constexpr int displayColumns = 26;
inline constexpr int displayRows = 6;

struct Row {
    std::string text;
    std::string detail; ///< At the right edge.
    bool selected = false;
    std::optional<int> caret; ///< The character being edited.
    bool operator==(const Row&) const = default;
};

/// The display below its status line.
struct Screen {
    enum class Form {
        Channel,  ///< Large channel digits with the title beside them, and two rows below.
        Text,     ///< A title bar and up to `displayRows` rows.
        Countdown ///< `secondsLeft` large, and two rows below.
    };

    Form form = Form::Channel;
    std::string title;
    std::vector<Row> rows;
    bool moreAbove = false;
    bool moreBelow = false;
    int secondsLeft = 0;
    std::array<std::string, softKeyCount> softKeys;
    bool moreSoftKeys = false;
    std::string hint; ///< Takes the soft keys' place on a set that has none.
    bool operator==(const Screen&) const = default;
};

constexpr auto namesOf(Screen::Form) {
    return std::to_array<std::string_view>({"channel", "text", "countdown"});
}

/// All that can be seen of the set, or heard from it apart from speech and beeps.
struct Snapshot {
    bool on = false;
    Channel channel = channel16;
    int watts = 0;
    Waters waters = Waters::Sea;
    bool transmitting = false; ///< Speech, not DSC.
    bool hiss = false;         ///< The squelch is open on noise.
    std::optional<Alarm> alarm;

    double volume = 0;     ///< 0 to 1
    double squelch = 0;    ///< 0 to 1
    int channelDetent = 0; ///< Where the endless knob stands, below `channelDetents`.
    bool coverOpen = false;
    double backlight = 0; ///< 0 to 1
    double contrast = 0;  ///< 0 to 1

    std::vector<std::string> status; ///< "25W", "INT", "BUSY"
    std::vector<std::string> marks;  ///< About the channel: "DUP", "TAG", "DUAL 16"
    bool unreadCalls = false;
    Screen screen;
    std::vector<std::string> lines; ///< The whole display as plain text; empty when the set is off.

    static constexpr int channelDetents = 24;
    bool operator==(const Snapshot&) const = default;
};

} // namespace kanal16::radio
