#pragma once

#include "app/voice/voice_practice.h"

namespace kanal16 {

/// Opens a demonstration, with its sound, in a window that deletes itself. Throws InputError.
void presentAloud(const Library& library, const Assignment& assignment, VoicePractice& voice,
                  audio::Speaker& speaker, QWidget* parent);

} // namespace kanal16
