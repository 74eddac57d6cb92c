#pragma once

#include "app/cli/exit_status.h"
#include "core/training/library.h"

#include <iosfwd>

namespace kanal16::cli {

/// Both throw InputError.
void printSolution(const Library& library, const Assignment& assignment, bool json, std::ostream& out);
ExitStatus play(const Library& library, const Assignment& assignment, const std::string& scriptFile,
                bool json, std::ostream& out);

} // namespace kanal16::cli
