#pragma once

#include "core/content/localised.h"
#include "core/exercise/event.h"

namespace kanal16 {

/// Advice on how a call was spoken: its pace, and words before the key was down. It costs no points.
std::vector<std::string> remarksOnDelivery(const GradedCall& call, const Phrasebook& phrases,
                                           Language language);

/// The piece of one recording in which these words of the call were said. For something missing, that is the
/// words around the gap.
std::optional<Clip> clipOf(const GradedCall& call, Span words);

} // namespace kanal16
