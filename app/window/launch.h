#pragma once

#include "app/cli/command_line.h"

namespace kanal16 {

/// Starts Qt, and runs the window until it is closed or its picture is saved. Throws InputError.
cli::ExitStatus launchWindow(char* programName, const cli::WindowRequest& request);

} // namespace kanal16
