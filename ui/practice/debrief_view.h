#pragma once

#include "core/training/event.h"

#include <QWidget>

class QBoxLayout;
class QLabel;
class QPushButton;
class QScrollArea;

namespace kanal16::ui {

/// The verdict, and each transmission marked up beside its model answer.
class DebriefView : public QWidget {
    Q_OBJECT

public:
    explicit DebriefView(QWidget* parent = nullptr);

    void showResult(const Result& result, int passMark);

signals:
    void backRequested();
    void retryRequested();
    void nextRequested();
    void referenceRequested(const std::string& procedure);

private:
    static QWidget* handlingCard(const Result& result);
    QWidget* callCard(const GradedCall& call);
    QPushButton* addButton(QBoxLayout& row, const char* name, const QString& text,
                           void (DebriefView::*signal)());

    QLabel* verdict_;
    QLabel* summary_;
    QPushButton* retry_;
    QPushButton* next_;
    QScrollArea* cards_;
};

} // namespace kanal16::ui
