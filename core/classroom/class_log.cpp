#include "core/classroom/class_log.h"

#include "core/classroom/stored.h"

namespace kanal16 {
namespace codec {

constexpr auto kindsOf(Tag<classroom::Move>) {
    return std::to_array<std::string_view>(
        {"idle",      "join",      "tie",        "work",       "step",      "spoke", "let-go", "finish",
         "hand-task", "hand-pair", "hand-paper", "mark-paper", "remove",    "lock",  "freeze", "speak",
         "key-up",    "unkey",     "send-call",  "automate",   "move-ship", "gps",   "noise",  "occupy"});
}

void code(Node& node, classroom::Setup& setup) {
    node.format(1);
    node("name", setup.name);
    node("rules", setup.rules);
    node("radio", setup.radio);
    node("seed", setup.seed);
    node("language", setup.language);
}

/// The moves share their members' names, so one list serves them all.
void code(Node& node, classroom::Move& anyMove) {
    codeKind(node, "type", anyMove);
    const auto codeMembers = [&](auto& move) {
#define KANAL16_MEMBER(name)                                                                                 \
    if constexpr (requires { move.name; })                                                                   \
    node(#name, move.name)
        KANAL16_MEMBER(seat);
        KANAL16_MEMBER(node);
        KANAL16_MEMBER(name);
        KANAL16_MEMBER(token);
        KANAL16_MEMBER(language);
        KANAL16_MEMBER(input);
        KANAL16_MEMBER(line);
        KANAL16_MEMBER(text);
        KANAL16_MEMBER(scenario);
        KANAL16_MEMBER(seed);
        KANAL16_MEMBER(partner);
        KANAL16_MEMBER(task);
        KANAL16_MEMBER(code);
        KANAL16_MEMBER(record);
        KANAL16_MEMBER(on);
        KANAL16_MEMBER(channel);
        KANAL16_MEMBER(words);
        KANAL16_MEMBER(call);
        KANAL16_MEMBER(to);
        KANAL16_MEMBER(percent);
#undef KANAL16_MEMBER
        if constexpr (requires { move.unclear; })
            codeUnclear(node, move.unclear);
    };
    std::visit(codeMembers, anyMove);
}

void code(Node& node, classroom::TimedMove& timed) {
    node.length("t", timed.time);
    node("move", timed.move);
}

void code(Node& node, classroom::Note& note) {
    node.length("t", note.time);
    node("note", note.kind);
    node.sparse("of", note.index);
    if (node.isRead())
        note.isChange = node.has("change");
    node.member(note.isChange ? "change" : "is").verbatim(note.json);
}

} // namespace codec

namespace classroom {

std::string toLine(const Setup& setup) {
    return codec::toText(setup);
}

std::string toLine(const TimedMove& move) {
    return codec::toText(move);
}

std::string toLines(const std::vector<Note>& notes) {
    std::string lines;
    for (const Note& note : notes)
        lines.append(lines.empty() ? "" : "\n").append(codec::toText(note));
    return lines;
}

ClassLog readClassLog(std::string_view text) {
    const auto lines = split(text, '\n');
    ClassLog log{codec::fromText<Setup>(lines.empty() ? "" : lines.front(), "class")};
    const auto readLine = [&](codec::Node& line) {
        if (line.has("note")) {
            Note note{.movesBefore = log.moves.size()};
            code(line, note);
            log.notes.push_back(std::move(note));
            return;
        }
        TimedMove timed;
        code(line, timed);
        if (log.moves.empty() || timed.time >= log.moves.back().time)
            log.moves.push_back(std::move(timed));
    };
    for (std::size_t index = 1; index < lines.size(); ++index) {
        try {
            codec::Document(lines[index], {}).read(readLine);
        } catch (const InputError&) {
            // The lines after it are worth more than a refusal of the whole class.
            continue;
        }
    }
    return log;
}

} // namespace classroom
} // namespace kanal16
