#pragma once

#include <functional>

class QSettings;
class QString;

namespace kanal16 {

/// Changes some values of an INI file, whole or not at all. The others stay. Throws WriteError.
void changeIniFile(const QString& path, const std::function<void(QSettings&)>& change);

} // namespace kanal16
