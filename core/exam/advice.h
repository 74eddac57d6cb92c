#pragma once

#include "core/exam/paper.h"

namespace kanal16::exam {

/// Three things to practise: what failed, then what took a second attempt or cost points, then what this
/// paper did not ask. Fewer only where the exam leads to fewer scenarios and drills.
std::vector<Advice> adviceFor(const Paper& paper, const std::vector<PartRecord>& parts);

} // namespace kanal16::exam
