#pragma once

#include "core/procedure/review.h"

namespace kanal16 {

/// Holds the message to the direction, side, channel, time and numbers that the model answer has. Without
/// a place, it does not ask for those that are missing.
void checkParticulars(Review& review, const Reading& model, std::optional<std::size_t> place);

/// Whether the message proposes any channel, where the model answer does nothing else.
bool lacksTheChannel(const Layout& layout, const Reading& model);

} // namespace kanal16
