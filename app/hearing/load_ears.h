#pragma once

#include "core/hearing/ears.h"

#include <memory>
#include <string>

namespace kanal16 {

inline constexpr const char* usualEars = "whisper-base";

/// The usual recogniser, or another when only that one is installed.
std::string installedEars();

/// False in a build without OpenVINO.
bool hearingIsBuiltIn();

/// `model` names an installed Whisper model, or is the folder of one. No `threads` means every core.
/// It takes seconds. Throws InputError when the model is missing or damaged, or hearing is not built in.
std::unique_ptr<Ears> loadEars(const std::string& model = usualEars, int threads = 0);

} // namespace kanal16
