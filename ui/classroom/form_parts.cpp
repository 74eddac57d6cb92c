#include "ui/classroom/form_parts.h"

#include "ui/theme/theme.h"

#include <QBoxLayout>
#include <QLabel>

namespace kanal16::ui {

QWidget* addField(QBoxLayout& column, const QString& name, QWidget* control) {
    auto* field = new QWidget;
    QBoxLayout* pair = bareColumn(*field, 3);
    pair->addWidget(plainLabel(name, "muted"));
    pair->addWidget(control);
    control->setAccessibleName(name);
    column.addWidget(field);
    return field;
}

QBoxLayout* rowOf(std::initializer_list<QWidget*> widgets) {
    auto* row = new QHBoxLayout;
    row->setSpacing(6);
    for (QWidget* widget : widgets)
        widget ? row->addWidget(widget) : row->addStretch(1);
    return row;
}

QBoxLayout* bareColumn(QWidget& widget, int spacing) {
    auto* column = new QVBoxLayout(&widget);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(spacing);
    return column;
}

} // namespace kanal16::ui
