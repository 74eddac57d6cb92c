#pragma once

#include "core/radio/step.h"
#include "core/training/exercise.h"

namespace kanal16 {

struct Say {
    std::string words;
};

using ScriptStep = std::variant<radio::Step, Say, input::Wait, input::BackgroundTraffic>;

struct ScriptLine {
    int number;
    ScriptStep step;
};

struct Script {
    std::string fileName;
    std::vector<ScriptLine> lines;
};

/// A script may cover this much simulated time.
inline constexpr std::chrono::hours longestScript{48};

/// Throws InputError with the file and the line.
Script parseScript(std::string_view text, const std::string& fileName);
std::string toText(const ScriptStep& step);

/// Does what a hand would. Throws InputError when the set has no such key, channel or menu entry.
void perform(const ScriptStep& step, Exercise& exercise);
/// As `perform`, naming the file and the line.
void perform(const Script& script, const ScriptLine& line, Exercise& exercise);

} // namespace kanal16
