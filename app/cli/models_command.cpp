#include "app/cli/commands.h"

namespace kanal16::cli {

void addModelsCommands(Commands&) {}

} // namespace kanal16::cli
