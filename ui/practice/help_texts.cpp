#include "ui/practice/help_texts.h"

#include <QCoreApplication>

namespace kanal16::ui {

QString labelOf(Help help) {
    const std::array labels{QCoreApplication::translate("Help", "Guided"),
                            QCoreApplication::translate("Help", "Prompted"),
                            QCoreApplication::translate("Help", "Alone")};
    return labels[static_cast<std::size_t>(help)];
}

QString descriptionOf(Help help) {
    const std::array descriptions{
        QCoreApplication::translate("Help", "The next key glows, and the words are shown."),
        QCoreApplication::translate("Help", "Only the skeleton of the call is shown."),
        QCoreApplication::translate("Help", "No help, as at sea.")};
    return descriptions[static_cast<std::size_t>(help)];
}

} // namespace kanal16::ui
