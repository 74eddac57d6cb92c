#pragma once

#include "core/language/reading.h"

#include <span>

namespace kanal16 {

/// The meaning of these kinds that the words look most like, by their letters. It is only ever put as a
/// question: it cannot tell a denial, and now and then takes nonsense for sense.
std::optional<Meaning> guessMeaning(std::span<const std::string> words, std::span<const Cue> kinds,
                                    const Lexicon& lexicon);

} // namespace kanal16
