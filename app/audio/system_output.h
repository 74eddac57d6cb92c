#pragma once

#include "app/audio/sound_output.h"

#include <memory>

namespace kanal16::audio {

/// Whichever device is the system's default at each opening. Qt Multimedia is not woken before it is asked
/// for.
std::unique_ptr<SoundOutput> systemOutput();

} // namespace kanal16::audio
