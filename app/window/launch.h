#pragma once

#include "app/cli/command_line.h"

namespace kanal16 {

/// Runs the window until it is closed, or until its picture is saved. Throws InputError.
cli::ExitStatus launchWindow(char* programName, const cli::WindowRequest& request);

} // namespace kanal16
