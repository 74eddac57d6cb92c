#pragma once

#include "core/dsc/call.h"
#include "core/procedure/grade.h"
#include "core/radio/sound.h"

#include <variant>

namespace kanal16 {

/// A fault in handling the set or in conduct on the air, rather than in the words.
struct HandlingFinding {
    std::string rule;
    Severity severity;
    std::string message;
};

struct GradedCall {
    std::string text;
    std::string title;
    Channel channel;
    Grade grade;
};

struct Result {
    Verdict verdict = Verdict::Fail;
    int score = 0; ///< the lowest of the handling and of each call
    std::vector<HandlingFinding> handling;
    std::vector<GradedCall> calls;
};

namespace event {

struct RadioShows {
    Channel channel;
    int watts;
    std::vector<std::string> display;
};
struct Dsc {
    bool own;
    dsc::Message message;
    dsc::Call call;
    bool concernsLearner; ///< not a call between two other stations
};
struct Voice {
    bool own;
    std::string from;
    Channel channel;
    std::string text; ///< as much as went out, or was heard
    bool garbled = false;
};
/// A ship's ATIS burst, at the release of its key.
struct Atis {
    Identity ship;
};

} // namespace event

struct Event {
    Millis time;
    std::variant<event::RadioShows, event::Dsc, event::Voice, event::Atis, radio::Beep, GradedCall,
                 HandlingFinding>
        what;
};

} // namespace kanal16
