#pragma once

#include "core/drill/journal.h"
#include "core/drill/result.h"
#include "core/study/attempt.h"

namespace kanal16::study {

Skill skillOf(drill::Drill drill);

/// A round of a drill. Its key and its time are left to the caller.
Attempt attemptOf(const drill::Journal& journal, const drill::Result& result, const Phrasebook& phrases);

} // namespace kanal16::study
