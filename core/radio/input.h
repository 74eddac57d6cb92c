#pragma once

#include <array>
#include <string_view>
#include <variant>

namespace kanal16::radio {

/// Every key of every model. A model lists the ones it has.
enum class Key {
    Power,
    Sixteen,
    HiLo,
    Menu,
    Enter,
    Clear,
    Distress,
    PushToTalk,
    Up,
    Down,
    Left,
    Right,
    Soft1,
    Soft2,
    Soft3,
    Soft4,
    Call,
    DualWatch,
    Scan,
    Digit0,
    Digit1,
    Digit2,
    Digit3,
    Digit4,
    Digit5,
    Digit6,
    Digit7,
    Digit8,
    Digit9
};
constexpr auto namesOf(Key) {
    return std::to_array<std::string_view>(
        {"power", "16",    "hi-lo",  "menu",   "enter",  "clear",  "distress", "ptt",  "up",   "down",
         "left",  "right", "soft-1", "soft-2", "soft-3", "soft-4", "call",     "dual", "scan", "0",
         "1",     "2",     "3",      "4",      "5",      "6",      "7",        "8",    "9"});
}

enum class Knob { Channel, Volume, Squelch };
constexpr auto namesOf(Knob) {
    return std::to_array<std::string_view>({"channel", "volume", "squelch"});
}

struct KeyDown {
    Key key;
};
struct KeyUp {
    Key key;
};
struct Turn {
    Knob knob;
    int clicks; ///< Negative is anticlockwise.
};
struct MoveCover {
    bool open;
};

/// What a hand can do to the set.
using Input = std::variant<KeyDown, KeyUp, Turn, MoveCover>;

} // namespace kanal16::radio
