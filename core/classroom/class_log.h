#pragma once

#include "core/classroom/move.h"

namespace kanal16::classroom {

/// A line of a class's minutes: something that was said, shown or marked.
struct Note {
    /// Reopened: the class goes on from its minutes, since the moves before no longer give them.
    enum class Kind { Venue, Seat, Marks, Traffic, Reopened };

    Millis time{};
    Kind kind = Kind::Venue;
    std::size_t index = 0; ///< of the seat, or of the transmission
    std::string json = "{}";
    bool isChange = false;       ///< of the last note of this kind and index, rather than the whole
    std::size_t movesBefore = 0; ///< in the log; not stored
};
constexpr auto namesOf(Note::Kind) {
    return std::to_array<std::string_view>({"venue", "seat", "marks", "traffic", "reopened"});
}

/// A class as it is stored: its setup on the first line, and then a move or a note on each. The notes are
/// what is shown of it. The moves bring its radios and stations back when it is resumed.
struct ClassLog {
    Setup setup;
    std::vector<TimedMove> moves;
    std::vector<Note> notes; ///< none from a version that kept only the moves

    Millis length() const {
        return std::max(moves.empty() ? Millis{} : moves.back().time,
                        notes.empty() ? Millis{} : notes.back().time);
    }
};

std::string toLine(const Setup& setup);
std::string toLine(const TimedMove& move);
/// A line for each, with no line end after the last.
std::string toLines(const std::vector<Note>& notes);
/// A line that a crash has cut short is left out. Throws InputError for a damaged or newer first line.
ClassLog readClassLog(std::string_view text);

} // namespace kanal16::classroom
