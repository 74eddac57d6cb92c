#pragma once

#include <QString>

namespace kanal16 {

/// KANAL16_HOME, or the platform's data folder.
QString dataFolder();

} // namespace kanal16
