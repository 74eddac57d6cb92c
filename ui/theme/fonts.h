#pragma once

#include <QFont>

namespace kanal16::ui {

QFont bodyFont();
QFont titleFont();

/// Does ahead of time what makes the first text in each of the theme's sizes slow.
void loadFonts();

} // namespace kanal16::ui
