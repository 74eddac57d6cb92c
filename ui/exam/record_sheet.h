#pragma once

#include "core/exam/report.h"

#include <QCoreApplication>

namespace kanal16::ui {

/// A report as rich text for print: the examiner's form on the first page, and each attempt after it.
class RecordSheet {
    Q_DECLARE_TR_FUNCTIONS(RecordSheet)

public:
    /// The report must outlive it.
    explicit RecordSheet(const exam::Report& report) : report_(report) {}

    QString html() const;
    QString title() const;
    static QString foot();
    QString pageNumber(int page, int count) const;

private:
    QString head() const;
    QString form() const;
    QString verdict() const;
    QString advice() const;
    static QString taskRow(const exam::TaskRecord& task);
    static QString details(const exam::TaskRecord& task);
    static QString callRows(const GradedCall& call);
    static QString answerRows(const std::vector<exam::MarkedAnswer>& answers);

    const exam::Report& report_;
};

} // namespace kanal16::ui
