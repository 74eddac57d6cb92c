#pragma once

#include <QByteArray>

namespace kanal16 {

/// Makes text, and all that is sized by it, larger. Qt reads the factor once, so this must live while the
/// QApplication is made. It multiplies the factor that the desktop has set.
class Magnification {
public:
    explicit Magnification(int percent);
    /// A program that is started from this one must not be magnified twice.
    ~Magnification();
    Magnification(const Magnification&) = delete;
    Magnification& operator=(const Magnification&) = delete;

private:
    QByteArray before_;
};

} // namespace kanal16
