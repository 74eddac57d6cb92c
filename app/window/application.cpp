#include "app/window/application.h"

#include "app/guard/window_application.h"
#include "app/window/magnification.h"

namespace kanal16 {

bool hasDisplay() {
#ifdef Q_OS_LINUX
    return !qEnvironmentVariableIsEmpty("DISPLAY") || !qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") ||
           !qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM");
#else
    return true;
#endif
}

std::unique_ptr<QApplication> startApplication(char*& programName, int textPercent) {
    // Qt keeps a reference to it.
    static int argumentCount = 1;
    const Magnification magnification(textPercent);
    QGuiApplication::setDesktopFileName(QStringLiteral("kanal16"));
    return std::make_unique<WindowApplication>(argumentCount, &programName);
}

} // namespace kanal16
