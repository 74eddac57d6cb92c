#pragma once

#include <QButtonGroup>
#include <QWidget>

namespace kanal16::ui {

/// Two buttons, of which one is always down. Both choices stay in sight.
class TwoWaySwitch : public QWidget {
    Q_OBJECT

public:
    TwoWaySwitch(const QString& name, const QString& first, const QString& second, QWidget* parent = nullptr);

    bool isFirst() const { return buttons_.checkedId() == 0; }
    /// Sends no signal.
    void setFirst(bool first);

signals:
    void switched();

private:
    QButtonGroup buttons_;
};

} // namespace kanal16::ui
