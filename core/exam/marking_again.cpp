#include "core/exam/marking_again.h"

#include <algorithm>
#include <span>

namespace kanal16::exam {
namespace {

/// What a step of a task or an answer weighs, in parts of a call.
constexpr int stepWeight = 10;

/// How well some work suits the task on the desk.
struct Fit {
    bool possible = true;
    bool passes = false;
    int achieved = 0;
    int faults = 0;

    bool isClearlyAbove(const Fit& other) const {
        if (!possible || !other.possible)
            return possible;
        return faults <= other.faults &&
               achieved >= other.achieved + (faults < other.faults ? 1 : stepWeight);
    }
};

const AttemptRecord& handIn(Sitting& sitting, std::optional<Outcome> ruling = std::nullopt) {
    const PaperTask& task = sitting.task();
    sitting.markAgain(move::HandIn{}, ruling);
    return sitting.recordOf(task).attempts.back();
}

Fit fitOf(Sitting sitting, const Move& work) {
    sitting.apply(work);
    const AttemptRecord& attempt = handIn(sitting);
    Fit fit{.passes = attempt.outcome == Outcome::Passed};
    for (const MarkedAnswer& answer : attempt.answers)
        answer.right ? fit.achieved += stepWeight : ++fit.faults;
    for (const GradedCall& call : attempt.result.calls) {
        for (const Mark& mark : call.grade.marks)
            fit.achieved += mark.fault ? 0 : 1;
        for (const Finding& finding : call.grade.findings)
            fit.faults += finding.severity >= Severity::Major ? 1 : 0;
    }
    // The work may have been broken off, so what is still to do is no fault.
    for (const HandlingFinding& finding : attempt.result.handling)
        fit.faults += finding.severity >= Severity::Major && !isLeftUndone(finding) ? 1 : 0;
    if (attempt.recording) {
        for (const GoalState step : attempt.recording->frames.back().steps)
            fit.achieved += step == GoalState::Done ? stepWeight : 0;
    }
    return fit;
}

Fit fitOfNextAttempt(const Sitting& sitting, std::span<const Move> moves) {
    if (sitting.isOver())
        return {.possible = false};
    const auto next = std::ranges::find_if(moves, [](const Move& move) {
        return std::holds_alternative<move::Work>(move) || std::holds_alternative<move::Write>(move) ||
               std::holds_alternative<move::HandIn>(move);
    });
    if (next == moves.end() || std::holds_alternative<move::HandIn>(*next))
        return {};
    const bool atRadio = std::holds_alternative<move::Work>(*next);
    if (atRadio != (sitting.task().task->kind == TaskKind::Radio))
        return {.possible = false};
    Fit fit = fitOf(sitting, *next);
    if (atRadio && !fit.passes)
        fit.achieved -= fitOf(sitting, move::Work{{input::Wait{std::chrono::seconds(1)}}}).achieved;
    return fit;
}

} // namespace

Sitting markedAgain(Paper paper, const std::vector<Move>& moves) {
    Sitting sitting(std::move(paper));
    for (std::span<const Move> rest(moves); !rest.empty() && !sitting.isOver();) {
        const Move& move = rest.front();
        rest = rest.subspan(1);
        if (!std::holds_alternative<move::HandIn>(move) || rest.empty()) {
            sitting.markAgain(move, std::nullopt);
            continue;
        }
        Sitting overruled = sitting;
        const bool passes = handIn(sitting).outcome == Outcome::Passed;
        const Fit fit = fitOfNextAttempt(sitting, rest);
        if (fit.passes)
            continue;
        handIn(overruled, passes ? Outcome::Failed : Outcome::Passed);
        if (fitOfNextAttempt(overruled, rest).isClearlyAbove(fit))
            sitting = std::move(overruled);
    }
    sitting.takeRemarks();
    return sitting;
}

} // namespace kanal16::exam
