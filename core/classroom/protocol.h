#pragma once

#include "core/classroom/card.h"
#include "core/content/input_error.h"
#include "core/radio/snapshot.h"

/// What a host and a seat say to each other. docs/class-protocol.md has the JSON.
namespace kanal16::classroom {

inline constexpr int protocolVersion = 1;

namespace limit {
inline constexpr std::size_t messageBytes = 16'000;
inline constexpr std::size_t paperBytes = 1'000'000;
inline constexpr std::size_t soundBytes = 500;
inline constexpr std::size_t wordCharacters = 2'000;
inline constexpr std::size_t stepsWaiting = 8;
inline constexpr int clicks = 100;
} // namespace limit

enum class Reason {
    Version,
    Code,
    TooManyTries,
    Locked,
    Full,
    Name,
    NameTaken,
    Removed,
    Replaced,
    Malformed,
    TooLarge,
    Flood,
    Silent,
    Ended
};
constexpr auto namesOf(Reason) {
    return std::to_array<std::string_view>({"version", "code", "too-many-tries", "locked", "full", "name",
                                            "name-taken", "removed", "replaced", "malformed", "too-large",
                                            "flood", "silent", "ended"});
}

/// From a seat. None of them names a seat: that comes from the connection alone.
namespace request {

struct Hello {
    int protocol = protocolVersion;
    std::string name;
    std::string proof; ///< of the code
    std::string token; ///< by which this computer gets its seat back
    Language language = Language::English;
};
struct Work {
    radio::Input input;
};
struct ScriptLine {
    std::string line;
};
struct Spoke {
    std::string text;
    std::vector<Span> unclear;
};
struct LetGo {};
struct HandIn {};
struct Paper {
    std::string sitting;
};
struct Results {};

} // namespace request

using Request = std::variant<request::Hello, request::Work, request::ScriptLine, request::Spoke,
                             request::LetGo, request::HandIn, request::Paper, request::Results>;

/// From the host.
namespace notice {

struct Welcome {
    int protocol = protocolVersion;
    std::string className;
    SeatId seat = 0;
};
/// The connection is closed after it.
struct Refusal {
    Reason reason = Reason::Malformed;
    std::string message;
};
struct Display {
    Millis time{};
    radio::Snapshot snapshot;
};
/// Who is coming out of the speaker. A serial of 0 is nobody.
struct Caption {
    int serial = 0;
    std::string from;
    std::string soFar;
    std::string whole; ///< for a voice to read out; empty when a person speaks
    double strength = 0;
    bool operator==(const Caption&) const = default;
};
struct Happened {
    Event event;
};
struct Results {
    Millis time{};
    std::vector<Record> records;
};

} // namespace notice

using Notice = std::variant<notice::Welcome, notice::Refusal, Card, notice::Display, notice::Caption,
                            notice::Happened, StepEnded, Record, notice::Results>;

/// A message that cannot be taken, with the reason to give for it.
class Unreadable : public InputError {
public:
    Unreadable(Reason reason, const std::string& detail) : InputError(detail), reason(reason) {}
    Reason reason;
};

std::string toText(const Request& request);
std::string toText(const Notice& notice);
/// Both throw Unreadable.
Request readRequest(std::string_view text);
Notice readNotice(std::string_view text);

} // namespace kanal16::classroom
