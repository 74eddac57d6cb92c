#pragma once

#include <QAccessible>
#include <QCoreApplication>

#include <string>
#include <utility>
#include <vector>

namespace kanal16::test {

/// Collects the notifications that appear, which a screen reader would say.
class ScreenReader : public QObject {
public:
    ScreenReader() { QCoreApplication::instance()->installEventFilter(this); }

    /// What has been said since the last call.
    std::vector<std::string> news() { return std::exchange(said_, {}); }

protected:
    bool eventFilter(QObject* receiver, QEvent* event) override {
        const QAccessibleInterface* shown =
            event->type() == QEvent::Show ? QAccessible::queryAccessibleInterface(receiver) : nullptr;
        if (shown && shown->role() == QAccessible::Notification)
            said_.push_back(shown->text(QAccessible::Name).toStdString());
        return false;
    }

private:
    std::vector<std::string> said_;
};

} // namespace kanal16::test
