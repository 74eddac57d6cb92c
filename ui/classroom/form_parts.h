#pragma once

#include <QString>

class QBoxLayout;
class QWidget;

namespace kanal16::ui {

/// A control below its name. Returns the two together, to be shown or hidden.
QWidget* addField(QBoxLayout& column, const QString& name, QWidget* control);
/// Side by side. A null stands for the room that is left.
QBoxLayout* rowOf(std::initializer_list<QWidget*> widgets);
/// Gives a widget a column without margins.
QBoxLayout* bareColumn(QWidget& widget, int spacing = 8);

} // namespace kanal16::ui
