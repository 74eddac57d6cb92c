#pragma once

#include "core/dsc/call.h"
#include "core/procedure/grade.h"
#include "core/procedure/transcript.h"
#include "core/radio/sound.h"

#include <variant>

namespace kanal16 {

/// A fault in handling the set or in conduct on the air, rather than in the words.
struct HandlingFinding {
    std::string rule;
    Severity severity;
    std::string message;
};

/// Where words of a call lie in the learner's recordings.
struct Clip {
    Span span;
    int take; ///< counts the exercise's spoken transmissions from 0
    Millis start;
    Millis end;
};

struct GradedCall {
    std::string text;
    std::string title;
    Channel channel = channel16;
    Grade grade;
    std::optional<Transcript> heard; ///< of a spoken call, as it was first said
    bool corrected = false;          ///< `text` is the learner's correction of what was heard
    bool startedEarly = false;
    int take = 0; ///< the last that went into it
    std::vector<Clip> clips;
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

/// The recogniser could not settle a call.
struct SayAgain {
    std::optional<Element> part; ///< none for the whole call
    std::string message;
};

} // namespace event

struct Event {
    Millis time;
    std::variant<event::RadioShows, event::Dsc, event::Voice, event::Atis, radio::Beep, GradedCall,
                 HandlingFinding, event::SayAgain>
        what;
};

} // namespace kanal16
