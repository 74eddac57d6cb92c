#pragma once

#include "core/language/context.h"
#include "core/language/item.h"
#include "core/language/words.h"

namespace kanal16 {

/// Adds an item for each nature of distress and kind of help that the free words state. One that is denied
/// ("no fire") or taken back ("correction") gets none, and neither does a word inside a ship's name.
void addMeanings(const Words& words, const Context& context, Items& items);

} // namespace kanal16
