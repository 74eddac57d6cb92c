#pragma once

#include "core/training/briefing.h"
#include "core/training/event.h"

#include <iosfwd>

namespace kanal16::cli {

/// Prints what happens in an exercise: an event on each line as JSON, or a transcript for people.
class EventPrinter {
public:
    EventPrinter(const Briefing& briefing, bool json, std::ostream& out);

    void print(const std::vector<Event>& events);
    void print(const Result& result, Millis now);

private:
    void tell(const Event& event);

    const Briefing& briefing_;
    bool json_;
    std::ostream& out_;
    std::string tuning_;
};

} // namespace kanal16::cli
