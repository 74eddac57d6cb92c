#pragma once

#include "core/exercise/exercise.h"
#include "core/exercise/task_sheet.h"

namespace kanal16 {

/// All that a learner saw and heard in one exercise. Playing it needs neither the scenario nor the grader.
struct Recording {
    /// How things stood after a move of the hand, or when something else had changed.
    struct Frame {
        Millis time{};
        std::optional<radio::Input> hand;
        radio::Snapshot set;
        std::optional<ShipStation::OnAir> onAir;
        std::vector<GoalState> steps;
        std::optional<std::size_t> currentStep;
        std::vector<Event> events; ///< a graded call has only what the log shows of it
    };

    std::string content; ///< the library's version
    std::string radio;
    Language spoken = Language::English;
    TaskSheet sheet;
    std::string lesson; ///< the debrief's
    int passMark = 0;
    std::vector<Frame> frames; ///< never empty
};

/// Runs the journal by this library, and takes down what happens. Throws InputError.
Recording record(const Library& library, const Journal& journal);

/// An attempt at the radio as it is kept.
struct RadioRecord {
    Journal journal;
    Result result;
    std::optional<Recording> recording; ///< none from a version that kept only the inputs
};

/// The stand-in for a recording that was never made. The stations answer by today's rules, and the only marks
/// in it are the stored ones. Throws InputError when the scenario, rule book or radio has gone.
Recording reenact(const Library& library, const RadioRecord& record);

/// Versioned JSON with all that a debrief and a replay show.
std::string toText(const Result& result, const Recording& recording);
/// Both throw InputError.
Result readResult(std::string_view text);
RadioRecord readRadioRecord(std::string_view journal, std::string_view result);

} // namespace kanal16
