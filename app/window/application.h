#pragma once

#include <QApplication>

#include <memory>

namespace kanal16 {

/// Qt aborts if it is started without one.
bool hasDisplay();

/// Starts Qt, with text at this size.
std::unique_ptr<QApplication> startApplication(char*& programName, int textPercent);

} // namespace kanal16
