#pragma once

#include <QAccessible>

#include <string>
#include <utility>
#include <vector>

namespace kanal16::test {

/// Collects the notifications that a screen reader would say.
class ScreenReader {
public:
    ScreenReader() {
        QAccessible::installUpdateHandler([](QAccessibleEvent* event) {
            const QAccessibleInterface* source =
                event->type() == QAccessible::ObjectShow ? event->accessibleInterface() : nullptr;
            if (source && source->role() == QAccessible::Notification)
                said.push_back(source->text(QAccessible::Name).toStdString());
        });
    }
    ~ScreenReader() { QAccessible::installUpdateHandler(nullptr); }
    ScreenReader(const ScreenReader&) = delete;
    ScreenReader& operator=(const ScreenReader&) = delete;

    /// What has been said since the last call.
    static std::vector<std::string> news() { return std::exchange(said, {}); }

private:
    static inline std::vector<std::string> said;
};

} // namespace kanal16::test
