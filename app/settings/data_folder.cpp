#include "app/settings/data_folder.h"

#include <QStandardPaths>

namespace kanal16 {

QString dataFolder() {
    const QString home = qEnvironmentVariable("KANAL16_HOME");
    return home.isEmpty() ? QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) +
                                QStringLiteral("/kanal16")
                          : home;
}

} // namespace kanal16
