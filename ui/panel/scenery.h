#pragma once

#include "core/radio/layout.h"

#include <QPainter>

/// What never changes while a set is in use. Both draw in the layout's units.
namespace kanal16::ui {

/// Fills `area`, which may reach far beyond the layout.
void drawChartTable(QPainter& painter, const QRectF& area);

/// The cases, with their grilles, lettering and cord.
void drawCasework(QPainter& painter, const radio::Layout& layout);

} // namespace kanal16::ui
