#include "app/cli/commands.h"

namespace kanal16::cli {

void addHearCommands(Commands&) {}

} // namespace kanal16::cli
