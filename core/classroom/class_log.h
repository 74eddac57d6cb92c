#pragma once

#include "core/classroom/classroom.h"

namespace kanal16::classroom {

/// A class as it is stored: its setup on the first line, and then a move on each.
struct ClassLog {
    Setup setup;
    std::vector<TimedMove> moves;

    Millis length() const { return moves.empty() ? Millis{} : moves.back().time; }
};

std::string toLine(const Setup& setup);
std::string toLine(const TimedMove& move);
/// A line that a crash has cut short is left out. Throws InputError for a damaged or newer first line.
ClassLog readClassLog(std::string_view text);

/// Brings a class up to `time` by the moves from `next` on, and returns the first that is still to come.
std::size_t playLog(const ClassLog& log, std::size_t next, Millis time, Classroom& room);

} // namespace kanal16::classroom
