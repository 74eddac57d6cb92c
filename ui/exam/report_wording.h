#pragma once

#include "core/exam/report.h"

#include <QCoreApplication>
#include <QList>

namespace kanal16::ui {

/// What the report says alike on the screen and on paper.
class ReportWording {
    Q_DECLARE_TR_FUNCTIONS(ReportWording)

public:
    static QString verdict(const exam::Report& report);
    static QString disclaimer();
    /// The candidate, the date, the paper, the rule book, the radio and the time.
    static QList<std::pair<QString, QString>> particulars(const exam::Report& report);
    /// With a sign in front, so that nothing hangs on colour.
    static QString outcome(exam::Outcome outcome);
    static QString task(const exam::TaskRecord& task);
    static QString timeOn(const exam::TaskRecord& task);
    static QString timeOn(const exam::Clock& clock);
    /// The same as a sentence.
    static QString timeUsed(const exam::Clock& clock);
    /// "Attempt 2". One that could not be made out has no number of its own.
    static QString attempt(const exam::TaskRecord& task, const exam::AttemptRecord& attempt);
    /// Both are empty where all was marked at the time.
    static QString marking(const std::vector<exam::PartRecord>& parts);
    static QString marking(const exam::AttemptRecord& attempt);
    static QString keys(const exam::AttemptRecord& attempt);
    static QString given(const exam::MarkedAnswer& answer);
};

} // namespace kanal16::ui
