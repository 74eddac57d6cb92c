#pragma once

#include "core/training/library.h"

namespace kanal16 {

/// The text of a script that works through the scenario's goals with the model answers. It is written by
/// playing the exercise, so its waits fit the stations' replies. Throws InputError when the set cannot do a
/// goal.
std::string solve(const Library& library, const Assignment& assignment);

} // namespace kanal16
