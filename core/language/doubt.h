#pragma once

#include "core/language/mentions.h"

namespace kanal16 {

/// Whether something in the sentence may turn round what otherwise reads as stated or asked for: a "not" that
/// belongs to nothing, a "would have". The station then asks, which costs a learner who meant it nothing.
bool isInDoubt(const Mention& mention, const Words& words, const Clauses& clauses);

} // namespace kanal16
