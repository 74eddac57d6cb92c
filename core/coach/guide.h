#pragma once

#include "core/exercise/exercise.h"
#include "core/radio/step.h"
#include "core/scenario/help.h"

namespace kanal16 {

struct Hint {
    std::string instruction;
    std::optional<radio::Input> move; ///< the next thing for the hand to do
    std::string words; ///< what to say, or the form's skeleton; a line of the form on each line

    bool operator==(const Hint&) const = default;
};

/// Tells a learner what comes next. It goes by what the set shows, so it finds the way on after any detour.
class Guide {
public:
    struct Look : radio::Snapshot {
        bool chordBegun = false; ///< CALL is down, or just was, so that ENT transmits

        bool operator==(const Look&) const = default;
    };

    Hint hint(const Exercise& exercise, Help help);

private:
    struct PlannedMove {
        Look before;
        radio::Move move;
        std::size_t step;
    };

    Hint guided(const Exercise& exercise, std::size_t goal);
    /// Finds the place in the plan at which the set stands, planning anew where there is none.
    void findPlace(const Exercise& exercise, std::size_t goal);
    void plan(radio::Radio radio, radio::HandSteps steps);
    std::string describeNextMove(const Briefing& briefing) const;

    std::optional<std::size_t> goal_;
    radio::HandSteps steps_;
    std::vector<PlannedMove> moves_;
    std::size_t next_ = 0;
};

/// The form of a spoken goal with its blanks unfilled: "THIS IS [name] ×3".
std::string skeletonOf(const Exercise& exercise, const Goal& goal);

} // namespace kanal16
