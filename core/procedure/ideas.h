#pragma once

#include "core/language/words.h"
#include "core/procedure/facts.h"

namespace kanal16 {

/// Every place in the range where one of the idea's wordings is said: in any inflection, inside a compound,
/// or with a typing slip. Numbers must be exact.
std::vector<TokenRange> findIdea(const Idea& idea, const Words& words, TokenRange range);

} // namespace kanal16
