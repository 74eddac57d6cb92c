#pragma once

#include "core/exam/report.h"

#include <QByteArray>

namespace kanal16::ui {

/// An examiner's record on A4. The foot of each page says that it is a practice result.
QByteArray reportAsPdf(const exam::Report& report);

} // namespace kanal16::ui
