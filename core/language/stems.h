#pragma once

#include "core/content/localised.h"

namespace kanal16 {

/// What the inflections of a folded word have in common, by Snowball: "gebrochenem" and "gebrochen".
std::string stemOf(std::string_view word, Language language);

} // namespace kanal16
