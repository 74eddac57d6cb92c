#pragma once

#include "core/exam/report.h"
#include "core/exercise/stored.h"

/// What the JSON of a report and of a saved sitting share.
namespace kanal16::codec {

void code(Node& node, exam::Clock& clock);
void code(Node& node, exam::PartRecord& part);

} // namespace kanal16::codec
