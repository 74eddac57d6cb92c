#pragma once

#include <QCoreApplication>

#include <functional>
#include <string>

class QWidget;

namespace kanal16 {

/// None of them blocks, and each deletes itself.
class Dialogs {
    Q_DECLARE_TR_FUNCTIONS(Dialogs)

public:
    static void showShortcuts(QWidget* parent);
    static void showAbout(QWidget* parent);
    /// An empty target switches the output off. `use` may throw InputError, which the dialog then shows.
    static void askNmeaTarget(QWidget* parent, const std::string& current,
                              const std::function<void(const std::string& target)>& use);
};

} // namespace kanal16
