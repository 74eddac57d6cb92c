#include "ui/drill/looks.h"

#include "ui/theme/theme.h"

#include <QFrame>
#include <QLabel>
#include <QLayout>
#include <QPushButton>
#include <QScrollArea>

#include <memory>

namespace kanal16::ui::looks {

QString signFor(bool right) {
    return right ? QStringLiteral("✓") : QStringLiteral("✕");
}

QColor colourFor(bool right) {
    return right ? colour::good : colour::danger;
}

QLabel* label(const QString& text, const char* name, int pixels, const char* role) {
    QLabel* label = plainLabel(text, role);
    label->setObjectName(QLatin1String(name));
    label->setMinimumWidth(1);
    if (pixels > 0) {
        QFont font = label->font();
        font.setPixelSize(pixels);
        label->setFont(font);
    }
    return label;
}

void tint(QLabel& label, QColor colour) {
    label.setStyleSheet(QStringLiteral("QLabel { color: %1; }").arg(colour.name()));
}

QPushButton* button(const QString& text, const char* name, const char* role) {
    auto* button = new QPushButton(text);
    button->setObjectName(QLatin1String(name));
    button->setProperty("role", QLatin1String(role));
    button->setAutoDefault(true);
    return button;
}

QFrame* card() {
    auto* card = new QFrame;
    card->setProperty("role", QStringLiteral("card"));
    return card;
}

QScrollArea* scrollArea() {
    auto* area = new QScrollArea;
    area->setWidgetResizable(true);
    area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    return area;
}

void clear(QLayout& layout) {
    while (const std::unique_ptr<QLayoutItem> item{layout.takeAt(0)}) {
        if (QWidget* widget = item->widget()) {
            widget->hide();
            widget->deleteLater();
        }
    }
}

} // namespace kanal16::ui::looks
