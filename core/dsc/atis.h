#pragma once

#include "core/dsc/call.h"

#include <string>

/// The identity that an inland set sends by itself at the end of each transmission.
namespace kanal16::dsc {

/// Ten digits. A call sign of two letters and four digits gives 9, the country's MID, the second letter's
/// place in the alphabet and the digits; any other ship uses 9 and its MMSI. Nothing for a land station, or a
/// ship with neither.
std::optional<std::string> atisCode(const Identity& ship);

std::optional<Message> atisMessage(const Identity& ship);

/// The code in a message; nothing when it is no ATIS message.
std::optional<std::string> atisCodeIn(const Message& message);

} // namespace kanal16::dsc
