#pragma once

#include "core/exercise/journal.h"

namespace kanal16 {

/// The inputs of a faultless attempt, for "Show me". Throws InputError.
Journal demonstrationOf(const Library& library, const Assignment& assignment);

/// A call as a form with blanks, and filled in. Each has a line of the form on each line.
struct WorkedCall {
    std::string title;
    std::string skeleton;
    std::string words;
};

/// The first call of each procedure in a faultless attempt. Throws InputError.
std::vector<WorkedCall> workedCallsOf(const Library& library, const Assignment& assignment);

} // namespace kanal16
