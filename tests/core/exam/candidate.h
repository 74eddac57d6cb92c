#pragma once

#include "core/exam/player.h"
#include "core/exam/sheet.h"
#include "core/exam/solver.h"
#include "core/exercise/solver.h"
#include "tests/support/files.h"

namespace kanal16::test {

inline const exam::Catalogue& shippedExams() {
    static const Library library(shippedContent());
    static const exam::Catalogue catalogue(shippedContent(), library);
    return catalogue;
}

/// All that a hand does to pass the task, as the set gets it.
inline std::vector<Input> modelWork(const Assignment& assignment) {
    const Library& library = shippedExams().library;
    Exercise exercise(library, assignment);
    for (const ScriptLine& line : parseScript(solve(library, assignment), "model").lines)
        perform(line.step, exercise);
    return exercise.journal().inputs;
}

inline exam::Report played(const exam::Paper& paper, const std::string& script) {
    exam::Sitting sitting(paper);
    exam::Observer nobody;
    exam::Player player(sitting, nobody);
    player.play(exam::readScript(script, "script.txt"));
    player.leave();
    return sitting.report();
}

/// Passes or fails attempts at will, and takes no time over them.
struct Candidate {
    explicit Candidate(const exam::PaperChoice& entry) : sitting(exam::Paper(shippedExams(), entry)) {}
    explicit Candidate(exam::Sitting begun) : sitting(std::move(begun)) {}

    void doTheWork() {
        const exam::PaperTask& task = sitting.task();
        if (task.task->kind == exam::TaskKind::Radio)
            sitting.apply(exam::move::Work{modelWork(task.assignment)});
        else
            sitting.apply(exam::move::Write{exam::modelSheet(sitting.paper(), task, sitting.attempt())});
    }

    /// A sign for each attempt: + passes, and - hands in nothing. Spaces are for the reader.
    Candidate& attempts(std::string_view signs) {
        for (const char sign : signs) {
            if (sign == ' ')
                continue;
            if (sitting.isOver())
                throw std::logic_error("the exam was over too soon");
            if (sign == '+')
                doTheWork();
            sitting.apply(exam::move::HandIn{});
        }
        return *this;
    }

    exam::Sitting sitting;
};

} // namespace kanal16::test
