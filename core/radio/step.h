#pragma once

#include "core/radio/radio.h"

#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace kanal16::radio {

struct Press {
    Key key;
    bool operator==(const Press&) const = default;
};
struct Hold {
    Key key;
    Millis length;
    bool operator==(const Hold&) const = default;
};
struct Tune {
    Channel channel;
    bool operator==(const Tune&) const = default;
};
struct Choose {
    std::string text;
    bool operator==(const Choose&) const = default;
};
struct Type {
    std::string characters;
    bool operator==(const Type&) const = default;
};

/// A line of a script that works the set.
using HandStep = std::variant<Press, Hold, MoveCover, Turn, Tune, Choose, Type>;
using HandSteps = std::vector<HandStep>;

/// The first words of the lines that parseStep reads.
inline constexpr auto stepVerbs =
    std::to_array<std::string_view>({"press", "hold", "open", "close", "turn", "tune", "choose", "type"});

/// Reads one line without its comment. Throws InputError, to which the caller adds file and line.
HandStep parseStep(std::string_view line);
std::string toText(const HandStep& step);

/// An input, and the time that passes before the next. Only a hold takes any.
struct Move {
    Input input;
    Millis thenWait{};
};

/// Throws InputError when the model lacks the key, or a shorthand cannot be done.
std::vector<Move> movesFor(const HandStep& step, const Radio& radio);

/// Makes those moves, for a caller with no other clock to keep than the radio's.
void perform(const HandStep& step, Radio& radio);

} // namespace kanal16::radio
