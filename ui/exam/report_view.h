#pragma once

#include "core/exam/report.h"

#include <QWidget>

class QLabel;
class QListWidget;
class QScrollArea;
class QVBoxLayout;

namespace kanal16::ui {

/// A finished exam: its tasks in a list, beside the overview or the task that is chosen there.
class ReportView : public QWidget {
    Q_OBJECT

public:
    explicit ReportView(const Phrasebook& phrases, QWidget* parent = nullptr);

    void setReport(exam::Report report);
    const exam::Report& report() const { return report_; }
    /// Says on the page whether it worked.
    void savePdf(const QString& path);
    void showNotice(const QString& notice, bool failed);

signals:
    void chooserRequested();
    void samePaperRequested();
    void replayRequested(const kanal16::RadioRecord& record, const QString& title);
    void practiceRequested(const kanal16::exam::Practice& practice);
    void referenceRequested(const std::string& procedure);

private:
    void listTasks();
    void showRow(int row);
    void addVerdict(QVBoxLayout& card) const;
    void addAdvice(QVBoxLayout& column);
    void addParts(QVBoxLayout& card) const;
    void askForPath();

    const Phrasebook& phrases_;
    exam::Report report_;
    std::vector<const exam::TaskRecord*> rows_; ///< null for the overview and the parts' titles
    QListWidget* list_;
    QScrollArea* detail_;
    QLabel* notice_;
};

} // namespace kanal16::ui
