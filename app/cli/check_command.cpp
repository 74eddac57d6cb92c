#include "app/cli/commands.h"

namespace kanal16::cli {

void addCheckCommand(Commands&) {}

} // namespace kanal16::cli
