#pragma once

#include "core/language/segmenter.h"

namespace kanal16 {

/// For a correction in the middle of a value ("four zero, correction, one zero minutes north"): the tokens
/// without the word and what it took back. Nothing when there is no such correction.
std::optional<Tokens> withoutPartialCorrections(const Words& words, const Items& items,
                                                const Segmenter& segmenter);

/// A whole value after "correction" takes the place of the last of its kind. One after "I repeat" or
/// "I spell" is dropped when it is the same, and marked when it is not.
void applyCorrectionsAndRepeats(Items& items);

/// Whether two items of one kind say the same.
bool sameValue(const Item& a, const Item& b);

} // namespace kanal16
