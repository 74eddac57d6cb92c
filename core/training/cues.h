#pragma once

#include "core/training/briefing.h"
#include "core/world/world.h"

namespace kanal16 {

/// Gives each station the part of the story that it starts by itself. From then on it only reacts.
void giveCues(const Briefing& briefing, World& world);

} // namespace kanal16
