#include "core/training/script.h"

#include "core/content/input_error.h"
#include "core/language/diction.h"
#include "core/procedure/grader.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace kanal16 {
namespace {

/// In spoken words, "berth #14" starts no comment.
std::string_view withoutComment(std::string_view line) {
    for (auto at = line.find('#'); at != std::string_view::npos; at = line.find('#', at + 1)) {
        const bool number =
            at + 1 < line.size() && isDigit(line[at + 1]) && lowerCase(trimmed(line).substr(0, 3)) == "say";
        if (!number)
            return line.substr(0, at);
    }
    return line;
}

ScriptStep parseLine(std::string_view line) {
    const std::size_t gap = std::min(line.find_first_of(" \t"), line.size());
    const std::string verb = lowerCase(line.substr(0, gap));
    const std::string_view rest = trimmed(line.substr(gap));
    if (verb == "say") {
        checkTransmissionLength(rest);
        return Say{std::string(rest)};
    }
    if (verb == "wait") {
        const auto seconds = parseNumber(rest);
        if (!seconds || *seconds < 0 || *seconds > std::chrono::duration<double>(longestScript).count())
            throw InputError("wait needs a number of seconds, up to the limit of 48 hours; \"" +
                             std::string(rest) + "\" is none");
        return input::Wait{Millis(std::llround(*seconds * 1000))};
    }
    if (verb == "background") {
        if (!sameIgnoringCase(rest, "on") && !sameIgnoringCase(rest, "off"))
            throw InputError("background needs on or off");
        return input::BackgroundTraffic{sameIgnoringCase(rest, "on")};
    }
    if (std::find(radio::stepVerbs.begin(), radio::stepVerbs.end(), verb) == radio::stepVerbs.end())
        throw InputError(fmt::format("unknown step \"{}\"; the steps are: {}, say, wait, background",
                                     line.substr(0, gap), fmt::join(radio::stepVerbs, ", ")));
    return radio::parseStep(line);
}

Millis lengthOf(const ScriptStep& step) {
    if (const auto* wait = std::get_if<input::Wait>(&step))
        return wait->length;
    if (const auto* say = std::get_if<Say>(&step))
        return speakingTime(say->words);
    const auto* hand = std::get_if<radio::Step>(&step);
    const auto* hold = hand ? std::get_if<radio::Hold>(hand) : nullptr;
    return hold ? hold->length : Millis{};
}

} // namespace

Script parseScript(std::string_view text, const std::string& fileName) {
    Script script{fileName, {}};
    Millis length{};
    int number = 0;
    for (const std::string_view raw : linesOf(text)) {
        ++number;
        const std::string_view line = trimmed(withoutComment(raw));
        if (line.empty())
            continue;
        try {
            script.lines.push_back({number, parseLine(line)});
        } catch (const InputError& error) {
            throw InputError(fileName, number, error.what());
        }
        length += lengthOf(script.lines.back().step);
        if (length > longestScript)
            throw InputError(fileName, number, "the script runs past the limit of 48 hours");
    }
    return script;
}

std::string toText(const ScriptStep& step) {
    if (const auto* hand = std::get_if<radio::Step>(&step))
        return radio::toText(*hand);
    if (const auto* say = std::get_if<Say>(&step))
        return "say " + say->words;
    if (const auto* wait = std::get_if<input::Wait>(&step))
        return fmt::format("wait {:g}", std::chrono::duration<double>(wait->length).count());
    return std::get<input::BackgroundTraffic>(step).on ? "background on" : "background off";
}

void perform(const ScriptStep& step, Exercise& exercise) {
    if (const auto* hand = std::get_if<radio::Step>(&step)) {
        for (const radio::Move& move : radio::movesFor(*hand, exercise.radio())) {
            exercise.apply(move.input);
            exercise.apply(input::Wait{move.thenWait});
        }
    } else if (const auto* say = std::get_if<Say>(&step)) {
        exercise.apply(radio::Input(radio::KeyDown{radio::Key::PushToTalk}));
        exercise.apply(input::Words{say->words});
        exercise.apply(input::Wait{speakingTime(say->words)});
        exercise.apply(radio::Input(radio::KeyUp{radio::Key::PushToTalk}));
    } else if (const auto* wait = std::get_if<input::Wait>(&step)) {
        exercise.apply(*wait);
    } else {
        exercise.apply(std::get<input::BackgroundTraffic>(step));
    }
}

void perform(const Script& script, const ScriptLine& line, Exercise& exercise) {
    try {
        perform(line.step, exercise);
    } catch (const InputError& error) {
        throw InputError(script.fileName, line.number, error.what());
    }
}

} // namespace kanal16
