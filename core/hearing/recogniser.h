#pragma once

#include "core/content/content_file.h"
#include "core/hearing/ears.h"
#include "core/hearing/network.h"

namespace kanal16::hearing {

/// Whisper, steered for radio calls. It reads the trade's words from the content.
std::unique_ptr<Ears> makeEars(std::unique_ptr<Network> network, Vocabulary vocabulary,
                               const ContentFiles& content);

} // namespace kanal16::hearing
