#include "core/classroom/stored_class.h"

#include "core/classroom/minute_taker.h"
#include "core/classroom/stored.h"

#include <algorithm>
#include <span>

namespace kanal16::classroom {
namespace {

/// For a class that has only its moves: the minutes that it would have had by today's rules.
Resumed withMinutesMadeUp(const Library& library, const ClassLog& log) {
    Resumed resumed;
    MovePlayer player(library, log.setup);
    Classroom& room = player.room();
    room.setMarkedAgain(!log.moves.empty());
    MinuteTaker taker(room, 0);
    const auto keep = [&](const std::vector<Note>& notes) {
        resumed.notes.insert(resumed.notes.end(), notes.begin(), notes.end());
        return true;
    };
    const auto takeMinutes = [&] {
        for (const SeatId seat : room.takeStirred())
            taker.watch(seat, room.takeNews(seat));
        taker.handOver(keep);
    };
    takeMinutes();
    for (const TimedMove& timed : log.moves) {
        while (room.now() < timed.time) {
            room.advanceTo(std::min(timed.time, room.now() + 5 * Exercise::tick));
            takeMinutes();
        }
        player.play(timed);
        takeMinutes();
    }
    player.close();
    takeMinutes();
    // Whole, since a seat's last note must stand at its true place among the moves.
    MinuteTaker(room, room.traffic().size()).handOver(keep);
    resumed.room = player.release();
    return resumed;
}

Minutes minutesOf(const Library& library, const Setup& setup, std::span<const Note> notes) {
    Minutes minutes(library, setup);
    for (const Note& note : notes)
        minutes.take(note);
    return minutes;
}

/// The minutes have no secrets and no switches, so those come from the moves.
std::unique_ptr<Classroom> reopened(const Minutes& minutes, std::span<const TimedMove> moves) {
    auto room = std::make_unique<Classroom>(minutes);
    for (const auto& [time, move] : moves) {
        const auto* join = std::get_if<move::Join>(&move);
        if (const auto seat = join ? room->seatNamed(join->name) : std::nullopt)
            tryMove(move::Tie{*seat, join->token}, *room);
        else if (std::holds_alternative<move::Tie>(move) || std::holds_alternative<move::Lock>(move) ||
                 std::holds_alternative<move::Freeze>(move) || std::holds_alternative<move::Noise>(move))
            tryMove(move, *room);
    }
    return room;
}

/// Plays the moves from `next` on, and holds each seat against the last note of its marks as it gets there.
/// Moves after that note are those that a crash kept out of the minutes.
bool playsAsNoted(const ClassLog& log, std::size_t next, std::span<const Note> notes, const Minutes& minutes,
                  Classroom& room) {
    const auto playUpTo = [&](std::size_t end, Millis time) {
        for (; next < end; ++next) {
            room.advanceTo(log.moves[next].time);
            tryMove(log.moves[next].move, room);
            room.forgetNews();
        }
        room.advanceTo(time);
        room.forgetNews();
    };
    std::map<SeatId, const Note*> lastMarks;
    for (const Note& note : notes) {
        if (note.kind == Note::Kind::Marks && note.index < minutes.seatCount())
            lastMarks[note.index] = &note;
    }
    for (const Note& note : notes) {
        const SeatId seat = note.index;
        if (const auto last = lastMarks.find(seat); last == lastMarks.end() || last->second != &note)
            continue;
        playUpTo(note.movesBefore, note.time);
        if (seat >= room.seatCount() || room.statusOf(seat).ship != minutes.statusOf(seat).ship ||
            codec::toText(room.marksOf(seat)) != codec::toText(minutes.marksOf(seat)))
            return false;
    }
    playUpTo(log.moves.size(), log.length());
    const auto& noted = minutes.traffic();
    return noted.size() <= room.traffic().size() &&
           std::equal(noted.begin(), noted.end(), room.traffic().begin(),
                      [](const Traffic& a, const Traffic& b) {
                          return a.time == b.time && a.from == b.from && a.words == b.words;
                      });
}

} // namespace

Review::Review(const Library& library, ClassLog log) : library_(library), log_(std::move(log)) {
    rewind();
    seek({});
}

void Review::rewind() {
    next_ = 0;
    if (log_.notes.empty())
        player_ = std::make_unique<MovePlayer>(library_, log_.setup);
    else
        minutes_ = std::make_unique<Minutes>(library_, log_.setup);
}

const ClassView& Review::view() const {
    return minutes_ ? static_cast<const ClassView&>(*minutes_) : player_->room();
}

void Review::seek(Millis time) {
    if (time < view().now())
        rewind();
    if (minutes_) {
        for (; next_ < log_.notes.size() && (log_.notes[next_].time <= time || time >= length()); ++next_)
            minutes_->take(log_.notes[next_]);
        minutes_->advanceTo(time);
        return;
    }
    for (; next_ < log_.moves.size() && log_.moves[next_].time <= time; ++next_) {
        player_->play(log_.moves[next_]);
        player_->room().forgetNews();
    }
    player_->room().advanceTo(time);
    if (time >= length())
        player_->close();
    player_->room().forgetNews();
}

Resumed resume(const Library& library, const ClassLog& log) {
    if (log.notes.empty())
        return withMinutesMadeUp(library, log);
    const std::span notes(log.notes);
    Minutes minutes = minutesOf(library, log.setup, notes);
    minutes.advanceTo(log.length());

    const auto reopening = std::find_if(notes.rbegin(), notes.rend(),
                                        [](const Note& note) { return note.kind == Note::Kind::Reopened; });
    const auto since = static_cast<std::size_t>(notes.rend() - reopening);
    const std::size_t firstMove = since == 0 ? 0 : reopening->movesBefore;
    Resumed resumed{since == 0 ? std::make_unique<Classroom>(library, log.setup)
                               : reopened(minutesOf(library, log.setup, notes.first(since)),
                                          std::span(log.moves).first(firstMove))};
    resumed.room->setMarkedAgain(minutes.venue().markedAgain);
    if (!playsAsNoted(log, firstMove, notes.subspan(since), minutes, *resumed.room))
        return {reopened(minutes, log.moves), {{log.length(), Note::Kind::Reopened}}};
    MinuteTaker(*resumed.room, minutes.traffic().size()).handOver([&](const std::vector<Note>& missed) {
        resumed.notes = missed;
        return true;
    });
    return resumed;
}

} // namespace kanal16::classroom
