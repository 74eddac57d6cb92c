#pragma once

#include "core/scenario/help.h"

#include <QString>

namespace kanal16::ui {

QString labelOf(Help help);
QString descriptionOf(Help help);

} // namespace kanal16::ui
