#pragma once

#include "core/classroom/classroom.h"

namespace kanal16::classroom {

/// Plays the moves of a class that has no minutes by today's rules, keeping each seat's work apart as far as
/// the moves allow.
class MovePlayer {
public:
    /// Throws InputError when the rule book or the radio has gone.
    MovePlayer(const Library& library, const Setup& setup);

    void play(const TimedMove& timed);
    /// After the last move.
    void close() { closeTasksIdleFor({}); }

    Classroom& room() const { return *room_; }
    std::unique_ptr<Classroom> release() { return std::move(room_); }

private:
    struct Task {
        bool isStandIn = false;
        Millis lastWork{};
    };

    /// A task that ended by itself left no move. Today's stations may ask back and so hold it open, and it
    /// would then swallow the seat's later work and never reach the results.
    void closeTasksIdleFor(Millis length);

    std::unique_ptr<Classroom> room_;
    std::map<SeatId, Task> tasks_;
};

/// Returns whether the room took it.
bool tryMove(const Move& move, Classroom& room);

} // namespace kanal16::classroom
