#pragma once

#include "core/exercise/exercise.h"
#include "core/radio/step.h"

#include <functional>

namespace kanal16 {

struct Say {
    std::string words;
};

using ScriptStep = std::variant<radio::HandStep, Say, input::Wait, input::BackgroundTraffic>;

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

/// For a language with further steps. `read` gets each line that holds one, without its comment, and returns
/// the time that it takes. An InputError from it gets the file and the line.
void readScriptLines(std::string_view text, const std::string& fileName,
                     const std::function<Millis(int number, std::string_view line)>& read);
/// The first word in lower case, and the rest.
std::pair<std::string, std::string_view> cutFirstWord(std::string_view line);
/// Throws InputError, which lists `furtherVerbs` among the steps that there are.
ScriptStep parseScriptStep(std::string_view line, std::string_view furtherVerbs = {});
Millis lengthOf(const ScriptStep& step);

/// What a hand would do. Throws InputError when the set has no such key, channel or menu entry.
std::vector<Input> inputsFor(const ScriptStep& step, const radio::Radio& radio);
/// Applies those inputs.
void perform(const ScriptStep& step, Exercise& exercise);
/// As `perform`, naming the file and the line.
void perform(const Script& script, const ScriptLine& line, Exercise& exercise);

} // namespace kanal16
