#pragma once

#include "core/drill/result.h"

#include <QWidget>

class QLabel;
class QScrollArea;

namespace kanal16::ui {

/// A finished round: the verdict, then the questions, with the slips first.
class SummaryView : public QWidget {
    Q_OBJECT

public:
    explicit SummaryView(QWidget* parent = nullptr);

    void setResult(const drill::Result& result, const QString& title);

signals:
    void againRequested();
    void chooserRequested();

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    QLabel* verdict_;
    QLabel* tally_;
    QScrollArea* cards_;
};

} // namespace kanal16::ui
