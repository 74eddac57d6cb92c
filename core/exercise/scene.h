#pragma once

#include "core/assessment/logbook.h"
#include "core/scenario/briefing.h"

namespace kanal16 {

/// Puts the set as the story finds it, and lets everyone know what went over the air before the start. Call
/// it before the cues are given. Throws InputError when the set cannot be put so.
void setScene(const Briefing& briefing, radio::Radio& radio, World& world, Logbook& logbook);

} // namespace kanal16
