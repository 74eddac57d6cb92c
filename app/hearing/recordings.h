#pragma once

#include "app/audio/recording.h"
#include "core/hearing/ears.h"

#include <filesystem>

namespace kanal16 {

/// By its name or by its first bytes.
bool isWavFile(const std::filesystem::path& path);

/// Mono, at the recogniser's rate. Throws InputError.
audio::Samples readSpeech(const std::filesystem::path& wav);

Transcript hearWhole(Ears& ears, std::span<const float> speech, const Foreknowledge& known);

} // namespace kanal16
