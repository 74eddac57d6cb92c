#pragma once

#include <QCoreApplication>

#include <optional>
#include <string>

class QWidget;

namespace kanal16 {

class Dialogs {
    Q_DECLARE_TR_FUNCTIONS(Dialogs)

public:
    static void showShortcuts(QWidget* parent);
    static void showAbout(QWidget* parent);
    /// Nothing when cancelled; empty to switch the output off.
    static std::optional<std::string> askNmeaTarget(QWidget* parent, const std::string& current);
};

} // namespace kanal16
