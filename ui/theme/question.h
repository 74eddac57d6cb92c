#pragma once

#include <QString>

#include <functional>

class QDialog;
class QWidget;

namespace kanal16::ui {

struct Question {
    QString title;
    QString consequence;
    QString goAhead;
    QString stay;
    const char* name; ///< of the button that goes ahead
};

/// Asks before a step that cannot be taken back. It does not block, and Enter stays.
QDialog* askFirst(QWidget* parent, const Question& question, const std::function<void()>& step);

} // namespace kanal16::ui
