#pragma once

#include "core/hearing/network.h"

#include <filesystem>
#include <memory>

namespace kanal16::hearing {

struct Whisper {
    Vocabulary vocabulary;
    std::unique_ptr<Network> network;
};

/// Builds the networks from the publisher's files. No `threads` means every core, up to eight. Throws
/// std::exception.
Whisper loadWhisper(const std::filesystem::path& folder, int threads);

} // namespace kanal16::hearing
