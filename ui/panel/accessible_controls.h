#pragma once

namespace kanal16::ui {

/// Gives screen readers each control's role, the knobs' values, and a way to press the keys.
void makeControlsAccessible();

} // namespace kanal16::ui
