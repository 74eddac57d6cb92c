#pragma once

#include "core/study/attempt.h"

namespace kanal16::study {

/// A few words for all slips of its kind: "Position wrong". The slip's own message where there are none.
std::string titleOf(const Slip& slip, const Phrasebook& phrases, Language language);

} // namespace kanal16::study
