#pragma once

#include "core/procedure/review.h"

namespace kanal16 {

/// Reports a trouble, help or errand that the message does not give, and why: it was denied, is another
/// ship's, or was not understood. Only what was never tried is called "left out". `instead` has what the
/// message says about it.
void reportUnsaid(Review& review, Element element, Severity severity, std::size_t place,
                  const std::string& due, const std::vector<Statement>& instead);

void reportUnsaidTrouble(Review& review, const Slot& slot, Severity severity, std::size_t place);

} // namespace kanal16
