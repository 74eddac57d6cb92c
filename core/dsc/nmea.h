#pragma once

#include "core/dsc/call.h"

#include <string>
#include <vector>

namespace kanal16::dsc {

/// What a set tells a chart plotter about a call (NMEA 0183): `$CDDSC`, and `$CDDSE` after it when the call
/// has a position. Each ends with its checksum, without the line break.
std::vector<std::string> nmeaSentences(const Call& call);

} // namespace kanal16::dsc
