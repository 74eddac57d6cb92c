#include "core/classroom/class_log.h"

#include "core/classroom/codec_values.h"

namespace kanal16::classroom {
namespace codec {

constexpr auto kindsOf(std::type_identity<Move>, Field) {
    return std::to_array<std::string_view>(
        {"idle",      "join",      "tie",        "work",       "step",      "spoke", "let-go", "finish",
         "hand-task", "hand-pair", "hand-paper", "mark-paper", "remove",    "lock",  "freeze", "speak",
         "key-up",    "unkey",     "send-call",  "automate",   "move-ship", "gps",   "noise",  "occupy"});
}

void fields(Is<Setup> auto& setup, auto field) {
    field("name", setup.name);
    field("rules", setup.rules);
    field("radio", setup.radio);
    field("seed", setup.seed);
    field("language", setup.language);
}
void fields(Is<TimedMove> auto& timed, auto field) {
    field("t", timed.time);
    field("move", timed.move);
}

template <typename Value, typename... Alternatives>
constexpr bool isAmong(std::type_identity<std::variant<Alternatives...>>) {
    return (Is<Value, Alternatives> || ...);
}

/// The moves share their members' names, so one list serves them all.
template <typename AnyMove>
requires(isAmong<AnyMove>(std::type_identity<Move>{})) void fields(AnyMove& move, auto field) {
#define KANAL16_MEMBER(name)                                                                                 \
    if constexpr (requires { move.name; })                                                                   \
    field(#name, move.name)
    KANAL16_MEMBER(seat);
    KANAL16_MEMBER(node);
    KANAL16_MEMBER(name);
    KANAL16_MEMBER(token);
    KANAL16_MEMBER(language);
    KANAL16_MEMBER(input);
    KANAL16_MEMBER(line);
    KANAL16_MEMBER(text);
    KANAL16_MEMBER(unclear);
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
}

} // namespace codec

namespace {

constexpr int classLogFormat = 1;
constexpr std::size_t mostValuesInLine = 200'000;
constexpr std::chrono::hours longestClass{24 * 30};

} // namespace

std::string toLine(const Setup& setup) {
    codec::Json line{{"format", classLogFormat}};
    line.update(codec::write(setup));
    return exam::stored::asText(line);
}

std::string toLine(const TimedMove& move) {
    return codec::toText(move);
}

ClassLog readClassLog(std::string_view text) {
    const auto lines = split(text, '\n');
    ClassLog log;
    exam::stored::fromText(lines.empty() ? "" : lines.front(), "class", classLogFormat,
                           [&](const codec::Json& json) { codec::read(json, log.setup); });
    for (std::size_t index = 1; index < lines.size(); ++index) {
        try {
            TimedMove timed;
            codec::read(codec::parse(lines[index], mostValuesInLine), timed);
            if (timed.time >= log.length() && timed.time < longestClass)
                log.moves.push_back(std::move(timed));
        } catch (const InputError&) {
            // The moves after it are worth more than a refusal of the whole class.
        }
    }
    return log;
}

std::size_t playLog(const ClassLog& log, std::size_t next, Millis time, Classroom& room) {
    for (; next < log.moves.size() && log.moves[next].time <= time; ++next) {
        room.advanceTo(log.moves[next].time);
        try {
            room.apply(log.moves[next].move);
        } catch (const InputError&) {
            // A school may since have removed the scenario that was handed out.
        }
        room.forgetNews();
    }
    room.advanceTo(time);
    room.forgetNews();
    return next;
}

} // namespace kanal16::classroom
