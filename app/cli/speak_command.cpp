#include "app/cli/commands.h"

namespace kanal16::cli {

void addSpeakCommand(Commands&) {}

} // namespace kanal16::cli
