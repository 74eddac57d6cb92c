#pragma once

#include "app/cli/grade_output.h"
#include "core/exercise/event.h"
#include "core/scenario/briefing.h"

#include <iosfwd>

namespace kanal16::cli {

Json eventAt(Millis time, std::string_view name, const Json& fields);
/// Those of the handling, then those of each call.
Json findingsJson(const Result& result);
/// All but the notes on the words.
void printFindings(const Result& result, std::ostream& out, std::string_view indent);
/// Without the control characters by which a classmate's words could work the terminal.
std::string forTerminal(std::string text);
/// "  7:05"
std::string stamp(Millis time);

/// Prints what happens in an exercise: an event on each line as JSON, or a transcript for people.
class EventPrinter {
public:
    EventPrinter(Language language, bool json, std::ostream& out)
        : language_(language), json_(json), out_(out) {}

    /// The title and the story, which only people get.
    void introduce(const Briefing& briefing);
    void print(const Event& event);
    void print(const std::vector<Event>& events);
    /// `saved` is for an attempt that was to be recorded.
    void print(const Result& result, Millis now, std::optional<bool> saved);

private:
    void tell(const Event& event);

    Language language_;
    bool json_;
    std::ostream& out_;
    std::string tuning_;
};

} // namespace kanal16::cli
