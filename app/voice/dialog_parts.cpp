#include "app/voice/dialog_parts.h"

#include "ui/theme/theme.h"

namespace kanal16::dialog_parts {

QVBoxLayout* column(QDialog& dialog, const QString& title) {
    dialog.setWindowTitle(title);
    auto* layout = new QVBoxLayout(&dialog);
    layout->setContentsMargins(20, 18, 20, 16);
    layout->setSpacing(12);
    layout->setSizeConstraint(QLayout::SetFixedSize);
    QLabel* heading = ui::plainLabel(title, "title");
    heading->setFixedWidth(520);
    layout->addWidget(heading);
    return layout;
}

QPushButton* button(const char* name, const QString& text, bool primary) {
    auto* made = new QPushButton(text);
    made->setObjectName(QLatin1String(name));
    made->setDefault(primary);
    if (primary)
        made->setProperty("role", QStringLiteral("primary"));
    return made;
}

QProgressBar* bar(const char* name, const QString& accessibleName) {
    auto* made = new QProgressBar;
    made->setObjectName(QLatin1String(name));
    made->setAccessibleName(accessibleName);
    made->setRange(0, 1000);
    made->setValue(0);
    made->setTextVisible(false);
    made->setFixedHeight(10);
    made->setStyleSheet(QStringLiteral("QProgressBar { background: %1; border: none; border-radius: 3px; }"
                                       "QProgressBar::chunk { background: %2; border-radius: 3px; }")
                            .arg(ui::colour::line.name(), ui::colour::accent.name()));
    return made;
}

QLabel* problemLabel() {
    QLabel* label = ui::plainLabel({}, "alarm");
    label->setObjectName(QStringLiteral("problem"));
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    label->hide();
    return label;
}

void showProblem(QLabel& label, const QString& message) {
    label.setText(message);
    label.setVisible(!message.isEmpty());
}

} // namespace kanal16::dialog_parts
