#pragma once

#include "core/dsc/call.h"

/// Which command symbols a call takes. Symbols on the air and NMEA sentences both carry them.
namespace kanal16::dsc {

Symbol formatOf(const Call& call);
Symbol natureOf(const Call& call);
Symbol firstTelecommandOf(const Call& call);
/// In distress traffic, the way in which it goes on.
Symbol secondTelecommandOf(const Call& call);
Symbol endingOf(const Call& call);

/// An alert, or an acknowledgement or relay of one.
bool concernsDistress(const Call& call);
/// Whether the call has fields for a position and its time, known or not.
bool carriesPosition(const Call& call);
/// Whether the call has a field that may name a channel.
bool carriesChannel(const Call& call);

} // namespace kanal16::dsc
