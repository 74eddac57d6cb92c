#include "ui/theme/announce.h"

#include <QAccessibleWidget>
#include <QApplication>
#include <QLabel>
#include <QScrollArea>

namespace kanal16::ui {
namespace {

constexpr QLatin1String heraldName("herald");

QAccessibleInterface* accessibleHerald(const QString&, QObject* object) {
    return object && object->objectName() == heraldName
               ? new QAccessibleWidget(static_cast<QWidget*>(object), QAccessible::Notification)
               : nullptr;
}

QString textIn(const QWidget& card) {
    QStringList lines;
    for (QLabel* label : card.findChildren<QLabel*>()) {
        // Its accessible name is without markup.
        if (label->isVisible() && !label->text().isEmpty())
            lines << QAccessible::queryAccessibleInterface(label)->text(QAccessible::Name);
    }
    return lines.join(u'\n');
}

} // namespace

/// Qt 6.4 has no event for this. But screen readers say a notification that appears, even one without a size.
void announce(QWidget& source, const QString& text) {
    if (!source.isVisible() || text.isEmpty())
        return;
    QAccessible::installFactory(accessibleHerald);
    delete source.findChild<QWidget*>(heraldName, Qt::FindDirectChildrenOnly);
    auto* herald = new QWidget(&source);
    herald->setObjectName(heraldName);
    herald->setAccessibleName(text);
    herald->setGeometry({});
    herald->show();
}

void readCardsAloud(QWidget& window) {
    QObject::connect(qApp, &QApplication::focusChanged, &window, [&window](QWidget*, QWidget* focus) {
        // Later, or the screen reader would break off to name the new focus.
        if (qobject_cast<QScrollArea*>(focus) && window.isAncestorOf(focus))
            QMetaObject::invokeMethod(
                focus, [focus] { announce(*focus, textIn(*focus)); }, Qt::QueuedConnection);
    });
}

} // namespace kanal16::ui
