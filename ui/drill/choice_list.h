#pragma once

#include "core/drill/question.h"

#include <QWidget>

class QPushButton;
class QVBoxLayout;

namespace kanal16::ui {

/// The options of a question. A digit key picks one, and so do the arrow keys with Enter.
class ChoiceList : public QWidget {
    Q_OBJECT

public:
    explicit ChoiceList(QWidget* parent = nullptr);

    void setOptions(const std::vector<drill::due::Choice::Option>& options);
    void showMarks(const QString& chosen, const QString& right);

signals:
    void chosen(const QString& option);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    QVBoxLayout* column_;
    QStringList options_;
    QList<QPushButton*> buttons_;
};

} // namespace kanal16::ui
