#pragma once

#include "core/procedure/grade.h"
#include "core/procedure/transcript.h"

#include <functional>

namespace kanal16 {

/// Grades words as if they had been typed.
using Judge = std::function<Grade(const std::string& words)>;

/// Adds to the unclear words those whose rivals would take a fault away, and the shaky ones that are at
/// fault. No word is changed: what was due decides only what is asked again.
Transcript withRivalsWeighed(Transcript heard, const Judge& judge);

} // namespace kanal16
