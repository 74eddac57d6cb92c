#pragma once

#include "core/drill/material.h"
#include "core/drill/result.h"

namespace kanal16::drill {

/// Generous in form and exact in value. The verdict is Repeat for speech that was not made out, and for an
/// answer that was merely copied where words are due. Throws InputError past maxAnswerBytes.
Marked mark(const Question& question, const Answer& answer, const Material& material, Language language);

} // namespace kanal16::drill
