#pragma once

#include "core/content/field.h"
#include "core/radio/input.h"

#include <cstdint>
#include <string>
#include <vector>

namespace kanal16::radio {

/// In the units of a table `Layout::width` by `Layout::height`, from its top left corner.
struct Box {
    double x = 0;
    double y = 0;
    double width = 0;
    double height = 0;
};

/// 0xRRGGBB
using Colour = std::uint32_t;

enum class PartKind { Case, Inset, Speaker, Antenna, Lettering, Socket, Microphone, Display, ChannelDisplay };
constexpr auto namesOf(PartKind) {
    return std::to_array<std::string_view>({"case", "inset", "speaker", "antenna", "lettering", "socket",
                                            "microphone", "display", "channel-display"});
}

/// Anything on the table that is neither key nor knob.
struct Part {
    PartKind kind;
    Box box;
    std::string text;
};

enum class KeyStyle { Plain, Blue, Round, Side };
constexpr auto namesOf(KeyStyle) {
    return std::to_array<std::string_view>({"plain", "blue", "round", "side"});
}

struct KeyPlace {
    Key key;
    Box box;
    std::string label;
    KeyStyle style = KeyStyle::Plain;
};

struct KnobPlace {
    Knob knob;
    Box box;
    std::string label;
    bool upright = false; ///< Stands on top of the case, and is seen from the side.
};

/// What a model looks like. Later parts lie on top of earlier ones.
struct Layout {
    static constexpr double width = 940;
    static constexpr double height = 390;

    Colour caseColour = 0;
    Colour keyColour = 0;
    Colour backlightColour = 0;
    std::vector<Part> parts;
    std::vector<KeyPlace> keys;
    std::vector<KnobPlace> knobs;

    static Layout from(const Field& field);
    const Part* find(PartKind kind) const;
    const KeyPlace* find(Key key) const;
};

} // namespace kanal16::radio
