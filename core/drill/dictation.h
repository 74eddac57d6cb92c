#pragma once

#include "core/drill/material.h"
#include "core/maritime/chance.h"

namespace kanal16::drill {

/// A message to take down, with names spelled and figures repeated; each part is a field of the form.
/// At sea it is English, and one slip is allowed outside the position and what was spelled. Inland it is
/// German, and none is. `language` is that of the prompt and the labels.
Question drawDictation(const Material& material, Waters waters, Seed seed, Language language);

/// A short message to spell out from its first letter to its last, without error.
Question drawSpellOut(const Material& material, Waters waters, Seed seed, Language language);

} // namespace kanal16::drill
