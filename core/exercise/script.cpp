#include "core/exercise/script.h"

#include "core/content/input_error.h"
#include "core/language/diction.h"
#include "core/procedure/grader.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace kanal16 {
namespace {

/// In spoken or written words, "berth #14" starts no comment.
std::string_view withoutComment(std::string_view line) {
    const std::string verb = cutFirstWord(trimmed(line)).first;
    for (auto at = line.find('#'); at != std::string_view::npos; at = line.find('#', at + 1)) {
        const bool number =
            at + 1 < line.size() && isDigit(line[at + 1]) && (verb == "say" || verb == "write");
        if (!number)
            return line.substr(0, at);
    }
    return line;
}

} // namespace

std::pair<std::string, std::string_view> cutFirstWord(std::string_view line) {
    const std::size_t gap = std::min(line.find_first_of(" \t"), line.size());
    return {lowerCase(line.substr(0, gap)), trimmed(line.substr(gap))};
}

ScriptStep parseScriptStep(std::string_view line, std::string_view furtherVerbs) {
    const auto [verb, rest] = cutFirstWord(line);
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
        throw InputError(fmt::format("unknown step \"{}\"; the steps are: {}, say, wait, background{}{}",
                                     line.substr(0, verb.size()), fmt::join(radio::stepVerbs, ", "),
                                     furtherVerbs.empty() ? "" : ", ", furtherVerbs));
    return radio::parseStep(line);
}

Millis lengthOf(const ScriptStep& step) {
    if (const auto* wait = std::get_if<input::Wait>(&step))
        return wait->length;
    if (const auto* say = std::get_if<Say>(&step))
        return speakingTime(say->words);
    const auto* hand = std::get_if<radio::HandStep>(&step);
    const auto* hold = hand ? std::get_if<radio::Hold>(hand) : nullptr;
    return hold ? hold->length : Millis{};
}

void readScriptLines(std::string_view text, const std::string& fileName,
                     const std::function<Millis(int number, std::string_view line)>& read) {
    Millis length{};
    int number = 0;
    for (const std::string_view raw : linesOf(text)) {
        ++number;
        const std::string_view line = trimmed(withoutComment(raw));
        if (line.empty())
            continue;
        try {
            length += read(number, line);
        } catch (const InputError& error) {
            throw InputError(fileName, number, error.what());
        }
        if (length > longestScript)
            throw InputError(fileName, number, "the script runs past the limit of 48 hours");
    }
}

Script parseScript(std::string_view text, const std::string& fileName) {
    Script script{fileName, {}};
    readScriptLines(text, fileName, [&](int number, std::string_view line) {
        script.lines.push_back({number, parseScriptStep(line)});
        return lengthOf(script.lines.back().step);
    });
    return script;
}

std::string toText(const ScriptStep& step) {
    if (const auto* hand = std::get_if<radio::HandStep>(&step))
        return radio::toText(*hand);
    if (const auto* say = std::get_if<Say>(&step))
        return "say " + say->words;
    if (const auto* wait = std::get_if<input::Wait>(&step))
        return fmt::format("wait {:g}", std::chrono::duration<double>(wait->length).count());
    return std::get<input::BackgroundTraffic>(step).on ? "background on" : "background off";
}

std::vector<Input> inputsFor(const ScriptStep& step, const radio::Radio& radio) {
    if (const auto* hand = std::get_if<radio::HandStep>(&step)) {
        std::vector<Input> inputs;
        for (const radio::Move& move : radio::movesFor(*hand, radio)) {
            inputs.emplace_back(move.input);
            inputs.emplace_back(input::Wait{move.thenWait});
        }
        return inputs;
    }
    if (const auto* say = std::get_if<Say>(&step))
        return {radio::Input(radio::KeyDown{radio::Key::PushToTalk}), input::Words{say->words},
                input::Wait{speakingTime(say->words)}, radio::Input(radio::KeyUp{radio::Key::PushToTalk})};
    if (const auto* wait = std::get_if<input::Wait>(&step))
        return {*wait};
    return {std::get<input::BackgroundTraffic>(step)};
}

void perform(const ScriptStep& step, Exercise& exercise) {
    for (const Input& input : inputsFor(step, exercise.radio()))
        exercise.apply(input);
}

void perform(const Script& script, const ScriptLine& line, Exercise& exercise) {
    try {
        perform(line.step, exercise);
    } catch (const InputError& error) {
        throw InputError(script.fileName, line.number, error.what());
    }
}

} // namespace kanal16
