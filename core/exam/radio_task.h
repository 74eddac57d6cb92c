#pragma once

#include "core/exam/paper.h"
#include "core/exercise/exercise.h"

namespace kanal16::exam {

/// False during a wait that the procedure prescribes, which no examiner makes a candidate sit through.
bool countsTime(const Exercise& exercise);

/// What the examiner's hand does once the candidate has reported a wrong mode. Nothing when it is right.
std::vector<radio::Input> inputsToMendMode(const Exercise& exercise);

struct RadioWork {
    Journal journal;
    bool modeReported = false;
    bool timeIsUp = false;
};

/// The outcome is left to the sitting. A transmission that the clock cuts off never passes.
AttemptRecord markRadioWork(const Paper& paper, const RadioWork& work);

} // namespace kanal16::exam
