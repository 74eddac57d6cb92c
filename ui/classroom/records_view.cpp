#include "ui/classroom/records_view.h"

#include "ui/classroom/form_parts.h"
#include "ui/exam/page_parts.h"
#include "ui/practice/call_card.h"
#include "ui/practice/markup.h"

#include <QBoxLayout>
#include <QLabel>

namespace kanal16::ui {
namespace {

void addClassFinding(QVBoxLayout& card, const QString& number, Severity severity,
                     const std::string& message) {
    const auto [weight, text] = findingCells(number, severity, message);
    QBoxLayout* row = rowOf({weight, text});
    row->setStretch(1, 1);
    card.addLayout(row);
}

} // namespace

QString scoreText(const Result& result) {
    return (result.verdict == Verdict::Pass   ? QStringLiteral("✓ %1")
            : result.verdict == Verdict::Fail ? QStringLiteral("✗ %1")
                                              : QStringLiteral("? %1"))
        .arg(result.score);
}

RecordsView::RecordsView(QWidget* parent) : QScrollArea(parent) {
    setObjectName(QStringLiteral("records"));
    setAccessibleName(tr("Results"));
    setWidgetResizable(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
}

void RecordsView::showRecords(const std::vector<classroom::Record>& records) {
    constexpr std::size_t mostCalls = 30;
    QVBoxLayout* column = parts::freshColumn(*this, 880);
    for (auto record = records.rbegin(); record != records.rend(); ++record) {
        const Result& result = record->result;
        QVBoxLayout* card = parts::addCard(*column);
        const auto addHeading = [&](const QString& title, const char* role, const Result& outcome) {
            QBoxLayout* row =
                rowOf({parts::text(title, role),
                       tintedLabel(scoreText(outcome),
                                   outcome.verdict == Verdict::Pass ? colour::good : colour::danger)});
            row->setStretch(0, 1);
            card->addLayout(row);
        };
        addHeading(qt(record->title), "title", result);
        for (const HandlingFinding& finding : result.handling)
            addClassFinding(*card, {}, finding.severity, finding.message);
        if (result.calls.empty() && result.handling.empty())
            card->addWidget(parts::text(tr("Nothing has been said, and there is nothing to mend."), "muted"));
        for (std::size_t back = 1; back <= std::min(result.calls.size(), mostCalls); ++back) {
            const GradedCall& call = result.calls[result.calls.size() - back];
            card->addSpacing(4);
            addHeading(tr("%1, on channel %2").arg(qt(call.title), qt(call.channel.text())), "strong",
                       {call.grade.verdict, call.grade.score});
            QLabel* words = parts::text(markedUp(call.text, call.grade));
            words->setTextFormat(Qt::RichText);
            card->addWidget(words);
            int number = 0;
            for (const Finding& finding : call.grade.findings)
                addClassFinding(*card, QStringLiteral("%1  ").arg(++number), finding.severity,
                                finding.message);
            if (call.grade.score < 100 && !call.grade.model.empty())
                card->addWidget(parts::text(tr("Model answer: %1").arg(qt(call.grade.model)), "muted"));
        }
    }
    column->addStretch(1);
}

} // namespace kanal16::ui
