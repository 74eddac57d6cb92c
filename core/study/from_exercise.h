#pragma once

#include "core/exercise/exercise.h"
#include "core/study/attempt.h"

namespace kanal16::study {

/// The exercise as it stands, as if the learner stopped now. Its key and its time are left to the caller.
Attempt attemptOf(const Exercise& exercise, Help help = Help::Alone);

/// Adds what the exercise shows of each skill, and its slips. A skill that is there already keeps its worst
/// outcome.
void addEvidence(const Exercise& exercise, Attempt& attempt);
/// The part of that which the marked calls show by themselves.
void addCallEvidence(const Result& result, Waters waters, Attempt& attempt);
void addOutcome(const Outcome& outcome, Attempt& attempt);

} // namespace kanal16::study
