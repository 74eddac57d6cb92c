#pragma once

#include "core/classroom/class_view.h"

#include <QDate>
#include <QPushButton>

namespace kanal16::ui {

/// The class's results as a report for the school's files.
QByteArray classResultsAsPdf(const classroom::ClassView& room, QDate day);

/// Saves a class's results as CSV or PDF.
class ExportButton : public QPushButton {
    Q_OBJECT

public:
    ExportButton(const std::function<const classroom::ClassView&()>& room, QDate day,
                 QWidget* parent = nullptr);

    /// Says how a class was marked that was begun without minutes.
    static QString markedAgainText();

signals:
    void saved(const QString& message);
    void failed(const QString& message);
};

} // namespace kanal16::ui
