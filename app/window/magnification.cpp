#include "app/window/magnification.h"

namespace kanal16 {
namespace {

constexpr const char* scaleVariable = "QT_SCALE_FACTOR";

} // namespace

Magnification::Magnification(int percent) : before_(qgetenv(scaleVariable)) {
    const double desktop = before_.toDouble() > 0 ? before_.toDouble() : 1;
    if (percent != 100)
        qputenv(scaleVariable, QByteArray::number(desktop * percent / 100));
}

Magnification::~Magnification() {
    before_.isEmpty() ? qunsetenv(scaleVariable) : qputenv(scaleVariable, before_);
}

} // namespace kanal16
