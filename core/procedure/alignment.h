#pragma once

#include "core/procedure/attempt.h"

namespace kanal16 {

/// Which item fills which place of a form, both in their order.
struct Alignment {
    Variant variant;
    std::vector<std::optional<std::size_t>> itemAt; ///< for each place
    int cost = 0;
};

/// The cheapest over all ways through the form. Filling a place with a wrong value is cheaper than leaving it
/// empty and the value over, so one slip stays one finding and the rest of the call is still credited.
Alignment align(const Form& form, const Attempt& attempt);

} // namespace kanal16
