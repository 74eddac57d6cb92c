#pragma once

#include "app/guard/guarded_application.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QPointer>

namespace kanal16 {

/// Tells the user of an exception that nothing else has handled, and lets the window go on.
class WindowApplication : public Guarded<QApplication> {
public:
    WindowApplication(int& argumentCount, char** arguments);
    ~WindowApplication() override;

private:
    void tell(const QString& words);

    QString told_;
    QElapsedTimer sinceLast_;
    QPointer<QWidget> box_;
};

} // namespace kanal16
