#pragma once

#include "core/exam/move.h"
#include "core/exam/paper.h"

namespace kanal16::exam {

/// All that has been marked and decided in a sitting so far.
struct Standing {
    std::vector<PartRecord> parts;
    Clock clock;
    std::size_t current = 0; ///< among the paper's tasks
    int turn = 0;
    std::optional<Decision> failure; ///< the first
    std::vector<std::string> reasons;
    std::size_t firstMoveOfAttempt = 0;
};

/// A candidate before the examiner: a paper and a list of moves, which always give the same report.
class Sitting {
public:
    explicit Sitting(Paper paper);
    /// Carries on from a standing with the paper's parts and tasks, and marks nothing anew. Throws InputError
    /// for one that no sitting could have.
    Sitting(Paper paper, Standing standing, std::vector<Move> moves);

    /// Does nothing once the sitting is over. Throws InputError for work or a sheet that cannot be marked.
    void apply(const Move& move);
    /// For a move that was saved without its marks. A ruling replaces the outcome of the attempt that it
    /// closes.
    void markAgain(const Move& move, std::optional<Outcome> ruling);
    /// Within an attempt, each kind of move is kept once, so the list stays short.
    const std::vector<Move>& moves() const { return moves_; }
    /// What the examiner has said since the last call.
    std::vector<std::string> takeRemarks();

    const Paper& paper() const { return paper_; }
    const Standing& standing() const { return standing_; }
    bool isOver() const { return standing_.current == paper_.tasks().size(); }
    /// Rises with each attempt that is closed.
    int turn() const { return standing_.turn; }

    /// These are for a sitting that is not over.
    const PaperTask& task() const { return paper_.tasks().at(standing_.current); }
    /// The attempts at this task that have counted so far.
    int attempt() const;
    const Clock& clock() const;
    Millis attemptTime() const { return desk_.time; }
    Journal journal() const { return Journal(task().assignment, desk_.work); }
    const drill::Answer& sheet() const { return desk_.sheet; }
    bool mayReportMode() const { return task().task->modeMayBeReported && !desk_.modeReported; }

    const TaskRecord& recordOf(const PaperTask& task) const;
    /// Throws std::logic_error before the sitting is over.
    Report report() const;

private:
    struct Desk {
        Millis time{};
        std::vector<Input> work;
        drill::Answer sheet;
        bool modeReported = false;
    };

    void putOnDesk(const Move& move);
    void keep(const Move& move);
    void spend(Millis length);
    void allowForTyping();
    void giveUp();
    void closeAttempt(bool timeIsUp);
    void remarkOn(const AttemptRecord& attempt, bool taskIsOver);
    void closeTask(Outcome outcome);
    void failPart(Decision decision);
    void moveOn();
    bool isDue(const PaperTask& task) const;
    PartRecord& partRecord() { return standing_.parts[task().part]; }
    TaskRecord& taskRecord();
    Clock& runningClock() { return partRecord().ownClock ? *partRecord().ownClock : standing_.clock; }

    Paper paper_;
    Standing standing_;
    Desk desk_;
    bool markingAgain_ = false;
    std::optional<Outcome> ruling_;
    std::vector<Move> moves_;
    std::vector<std::string> remarks_;
};

/// Versioned JSON with the moves, and the marks given so far.
std::string toText(const Sitting& sitting);
/// Carries on where the text ends, with the marks that it holds. Throws InputError when it is damaged, from a
/// newer version, or of a paper that has since been given other tasks.
Sitting readSitting(const Catalogue& catalogue, std::string_view text);

/// Without the marks, for a class's host.
std::string movesAsText(const Sitting& sitting);
/// Marks the moves, and trusts no marks in the text. Throws InputError, also for one that would take too
/// long.
Sitting sitAgain(const Catalogue& catalogue, std::string_view text);

} // namespace kanal16::exam
