#include "core/classroom/move_player.h"

#include "core/content/input_error.h"

namespace kanal16::classroom {

bool tryMove(const Move& move, Classroom& room) {
    try {
        room.apply(move);
        return true;
    } catch (const InputError&) {
        return false;
    }
}

MovePlayer::MovePlayer(const Library& library, const Setup& setup)
    : room_(std::make_unique<Classroom>(library, setup)) {
    room_->setMarkedAgain(true);
}

void MovePlayer::play(const TimedMove& timed) {
    room_->advanceTo(timed.time);
    closeTasksIdleFor(std::chrono::minutes(1));
    const bool taken = tryMove(timed.move, *room_);
    if (const auto* task = std::get_if<move::HandTask>(&timed.move)) {
        // What was said in a scenario that has since gone must not spill on to the open ether.
        if (taken || tryMove(move::HandTask{task->seat, "free", task->seed}, *room_))
            tasks_[task->seat] = {!taken, timed.time};
    }
    const auto noteWork = [&](const auto& move) {
        if constexpr (requires { move.seat; }) {
            if (const auto task = tasks_.find(move.seat); task != tasks_.end())
                task->second.lastWork = timed.time;
        }
    };
    std::visit(noteWork, timed.move);
}

void MovePlayer::closeTasksIdleFor(Millis length) {
    for (auto& [id, task] : tasks_) {
        const Seat& seat = room_->seats()[id];
        const Exercise* exercise = seat.task();
        if (seat.nextDue() || (exercise && exercise->onAir()))
            task.lastWork = room_->now();
        if (!exercise || room_->now() - task.lastWork < length)
            continue;
        if (task.isStandIn ? !exercise->result().calls.empty()
                           : !exercise->briefing().scenario.open && !exercise->assessment().currentGoal())
            tryMove(move::Finish{id}, *room_);
    }
}

} // namespace kanal16::classroom
