#pragma once

#include "core/hearing/search.h"

namespace kanal16::hearing {

/// Spells the words as the trade does, with a comma at each pause, and notes which are in doubt.
Transcript writtenDown(std::vector<HeardWord> heard, const TradeWords& words);

} // namespace kanal16::hearing
