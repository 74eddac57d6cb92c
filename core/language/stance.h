#pragma once

#include "core/language/mentions.h"

namespace kanal16 {

/// How its clause, and those beside it, put what is mentioned.
Stance stanceOf(const Mention& mention, const Words& words, const Clauses& clauses);

/// Whether a "no" or "not" before the token reaches it.
bool isDeniedAt(std::size_t token, const Words& words, const Clauses& clauses);

} // namespace kanal16
