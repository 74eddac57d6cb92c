#pragma once

#include "core/content/content_file.h"

namespace kanal16 {

/// Eight hex digits that tell one state of the content from another.
std::string versionOf(const ContentFiles& files);

} // namespace kanal16
