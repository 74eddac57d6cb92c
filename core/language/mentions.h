#pragma once

#include "core/language/clauses.h"

namespace kanal16 {

/// Where the lexicon finds a trouble, help or a concept among the free words, before asking how it is meant.
struct Mention : TokenRange {
    Meaning what;
    bool deniedWithin = false; ///< "the engine has not failed"
    std::uint32_t skipped = 0; ///< see Pattern::Match
};

/// In the order of the words. Where wordings overlap, the longest counts. Those of kind Mask remain, since
/// they explain their words.
std::vector<Mention> mentionsIn(const Words& words, const Clauses& clauses);

} // namespace kanal16
