#include "ui/reference/two_way_switch.h"

#include <QHBoxLayout>
#include <QPushButton>

namespace kanal16::ui {

TwoWaySwitch::TwoWaySwitch(const QString& name, const QString& first, const QString& second, QWidget* parent)
    : QWidget(parent) {
    setAccessibleName(name);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(2);
    for (const QString& text : {first, second}) {
        auto* button = new QPushButton(text);
        button->setCheckable(true);
        button->setAccessibleName(text);
        buttons_.addButton(button, row->count());
        row->addWidget(button);
    }
    setFirst(true);
    // The arrow keys check a button without clicking it.
    connect(&buttons_, &QButtonGroup::idToggled, this, [this](int, bool checked) {
        if (checked)
            emit switched();
    });
}

void TwoWaySwitch::setFirst(bool first) {
    const QSignalBlocker quiet(this);
    buttons_.button(first ? 0 : 1)->setChecked(true);
}

} // namespace kanal16::ui
