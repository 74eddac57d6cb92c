#pragma once

#include "core/exercise/event.h"

namespace kanal16::exam {

/// Versioned JSON with all that a debrief shows. Where words lie in a recording is left out.
std::string toText(const Result& result);
/// Throws InputError.
Result readResult(std::string_view text);

} // namespace kanal16::exam
