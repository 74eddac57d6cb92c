#pragma once

#include "core/scenario/briefing.h"
#include "core/world/world.h"

namespace kanal16 {

/// Null when no station of these waters can give this cue.
const StationSetup* senderOf(const Briefing& briefing, const StoryCue& cue);
dsc::Call callOnCue(const Briefing& briefing, const StoryCue& cue, const StationSetup& sender);
/// The cue is one of the briefing's own.
Plan speechOnCue(const Briefing& briefing, const StoryCue& cue, const StationSetup& sender);

/// Gives each station the part of the story that it starts by itself. From then on it only reacts.
void giveCues(const Briefing& briefing, World& world);

} // namespace kanal16
