#pragma once

#include "core/exam/paper.h"

namespace kanal16::exam {

/// The text of a script that passes. It also has the tasks that are asked only when another has failed.
/// Throws InputError when the set cannot do a task.
std::string solve(const Paper& paper);

/// Plays every task's model solution by each of the exam's rule books, and whole papers on every radio.
/// Throws InputError, naming the task that fails, or the paper that leaves a candidate too little time.
void proveSolvable(const Catalogue& catalogue, const Exam& exam);

} // namespace kanal16::exam
