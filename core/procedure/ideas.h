#pragma once

#include "core/language/words.h"
#include "core/procedure/facts.h"

namespace kanal16 {

struct TokenRange {
    std::size_t first = 0;
    std::size_t end = 0;
};

/// Every place in the range where one of the idea's wordings is said: in any inflection, inside a compound,
/// or with a typing slip. Numbers must be exact.
std::vector<TokenRange> findIdea(const Idea& idea, const Words& words, TokenRange range);

} // namespace kanal16
