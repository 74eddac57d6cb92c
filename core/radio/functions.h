#pragma once

#include "core/radio/apparatus.h"

/// What the entries of a model's menu tree do.
namespace kanal16::radio {

/// The entries that answer a call appear only while such a call waits.
bool isOffered(const Apparatus& set, const MenuEntry& entry);

/// Starts a function, or opens a setting or a submenu.
void activate(Apparatus& set, const MenuEntry& entry);
void startFunction(Apparatus& set, Function function);

void switchWaters(Apparatus& set, Waters waters);

} // namespace kanal16::radio
