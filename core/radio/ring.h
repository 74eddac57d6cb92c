#pragma once

namespace kanal16::radio {

/// Channels, lists and alphabets all wrap round under an endless knob.
constexpr int stepRound(int from, int clicks, int size) {
    return (from + clicks % size + size) % size;
}

/// The fewest clicks that lead there; negative is anticlockwise.
constexpr int clicksRound(int from, int to, int size) {
    const int forwards = stepRound(to, -from, size);
    return forwards > size / 2 ? forwards - size : forwards;
}

} // namespace kanal16::radio
