#pragma once

#include "core/content/localised.h"
#include "core/dsc/call.h"

#include <string>

namespace kanal16::dsc {

/// One line for people: "Distress alert from 211123456: sinking, 54°10.0'N 007°52.0'E, 12:30 UTC".
std::string describe(const Call& call, Language language);

} // namespace kanal16::dsc
