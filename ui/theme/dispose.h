#pragma once

class QWidget;

namespace kanal16::ui {

// Qt hides a widget and takes its focus only when the widget's own class is destroyed already. Its parts then
// let go of keys and stop voices, and those signals reach what is left of it. So a widget that may be in view
// is never simply deleted.

/// Hides it, with the windows that belong to it, and takes the focus from it.
void withdraw(QWidget& widget);

/// Withdraws it while it is whole, silences its parts, and deletes it. Null is fine.
void dispose(QWidget* widget);

} // namespace kanal16::ui
