#include "app/cli/commands.h"

namespace kanal16::cli {

void addProgressCommand(Commands&) {}

} // namespace kanal16::cli
