#pragma once

#include "core/hearing/ears.h"

#include <memory>
#include <string>

namespace kanal16 {

inline constexpr const char* usualEars = "whisper-base";

/// The usual recogniser, or another when only that one is installed.
std::string installedEars();

/// `model` names an installed Whisper model, or is the folder of one. No `threads` means every core.
/// It takes a second or more. Throws InputError when the model is missing or damaged.
std::unique_ptr<Ears> loadEars(const std::string& model = usualEars, int threads = 0);

} // namespace kanal16
