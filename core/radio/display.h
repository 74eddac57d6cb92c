#pragma once

#include "core/radio/apparatus.h"
#include "core/radio/snapshot.h"

namespace kanal16::radio {

Snapshot snapshotOf(const Apparatus& set);

} // namespace kanal16::radio
