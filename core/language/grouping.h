#pragma once

#include "core/language/item.h"
#include "core/language/words.h"

namespace kanal16 {

/// Words that stand where a name belongs become one, so that "this is Albatross" is a wrong name and not a
/// missing one.
void guessNames(const Words& words, Items& items);

/// Drops fillers, joins a ship's type to its name, and folds MAYDAY MAYDAY MAYDAY or MAYDAY (3x) into one
/// item.
void foldRepeats(Items& items);

/// Puts what may come in either order into one: call sign before MMSI, date before time.
void settleOrder(Items& items);

} // namespace kanal16
