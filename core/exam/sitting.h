#pragma once

#include "core/exam/move.h"
#include "core/exam/paper.h"

namespace kanal16::exam {

/// A candidate before the examiner: a paper and a list of moves, which always give the same report.
class Sitting {
public:
    explicit Sitting(Paper paper);

    /// Does nothing once the sitting is over. Throws InputError for work or a sheet that cannot be marked.
    void apply(const Move& move);
    /// Within an attempt, each kind of move is kept once, so the list stays short.
    const std::vector<Move>& moves() const { return moves_; }
    /// What the examiner has said since the last call.
    std::vector<std::string> takeRemarks();

    const Paper& paper() const { return paper_; }
    bool isOver() const { return current_ == paper_.tasks().size(); }
    /// Rises with each attempt that is closed.
    int turn() const { return turn_; }

    /// These are for a sitting that is not over.
    const PaperTask& task() const { return paper_.tasks().at(current_); }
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
    PartRecord& partRecord() { return parts_[task().part]; }
    TaskRecord& taskRecord();
    Clock& runningClock() { return partRecord().ownClock ? *partRecord().ownClock : clock_; }

    Paper paper_;
    std::vector<PartRecord> parts_;
    Clock clock_;
    std::size_t current_ = 0;
    int turn_ = 0;
    Desk desk_;
    std::optional<Decision> failure_; ///< the first
    std::vector<std::string> reasons_;
    std::vector<Move> moves_;
    std::size_t firstMoveOfAttempt_ = 0;
    std::vector<std::string> remarks_;
};

/// Versioned JSON.
std::string toText(const Sitting& sitting);
/// Carries on where the text ends. Throws InputError when it is damaged, from a newer version, or of a paper
/// that has since been changed.
Sitting readSitting(const Catalogue& catalogue, std::string_view text);

} // namespace kanal16::exam
