#pragma once

#include "core/radio/snapshot.h"
#include "ui/panel/dot_matrix.h"

/// Where on a display each part of a snapshot goes.
namespace kanal16::ui {

DotMatrix mainScreenDots(const radio::Snapshot& snapshot);

/// The small display of a transceiver whose DSC controller is a unit of its own.
DotMatrix channelScreenDots(const radio::Snapshot& snapshot);

} // namespace kanal16::ui
