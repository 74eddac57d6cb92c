#include "ui/exam/record_sheet.h"

#include "core/exam/examiner.h"
#include "ui/exam/report_wording.h"
#include "ui/practice/markup.h"
#include "ui/theme/theme.h"

#include <QRegularExpression>

namespace kanal16::ui {
namespace {

constexpr QColor redInk{0xb0, 0x1e, 0x1e};
constexpr QColor greenInk{0x14, 0x66, 0x37};
constexpr QColor greyInk{0x55, 0x55, 0x55};
constexpr MarkColours inks{QColor(0, 0, 0),
                           {greyInk, QColor(0x80, 0x5c, 0x00), QColor(0xb3, 0x4d, 0x00), redInk}};

constexpr auto recordStyle = R"(<style>
    table { border-collapse: collapse; margin-top: 10px; }
    td { padding: 4px 6px; border: 1px solid #999999; }
    td.band { background-color: #e9edf0; }
    td.bare { border: none; padding: 2px 8px 2px 0; }
    p { margin: 0; }
</style>)";

/// A word that is wider than its cell would push the table off the page, so it may break.
QString breakable(QString text) {
    static const QRegularExpression longRun(QStringLiteral(R"((\S{24})(?=\S{4}))"));
    return text.replace(longRun, QStringLiteral("\\1\u200b"));
}

QString escaped(const QString& text) {
    return asRichText(breakable(text).toStdString());
}

QString escaped(const std::string& text) {
    return escaped(qt(text));
}

QString inked(const QString& html, QColor ink) {
    return QStringLiteral("<span style='color:%1'>%2</span>").arg(ink.name(), html);
}

QString bold(const QString& html) {
    return QStringLiteral("<b>%1</b>").arg(html);
}

QString sized(const QString& html, int pixels) {
    return QStringLiteral("<span style='font-size:%1px'>%2</span>").arg(QString::number(pixels), html);
}

QString caption(const QString& text) {
    return sized(inked(escaped(text.toUpper()), greyInk), 8);
}

QString cell(const QString& html, const char* attributes = "") {
    return QStringLiteral("<td %1>%2</td>").arg(QLatin1String(attributes), html);
}

QString tableRow(const QString& cells) {
    return QStringLiteral("<tr>%1</tr>").arg(cells);
}

QString fullTable(const QString& rows) {
    return QStringLiteral("<table width='100%'>") + rows + QStringLiteral("</table>");
}

QString sectionTitle(const QString& text, const char* style) {
    return QStringLiteral("<p style='%1'>%2</p>").arg(QLatin1String(style), bold(sized(escaped(text), 14)));
}

QString inkedOutcome(exam::Outcome outcome) {
    constexpr std::array colours{greenInk, redInk, greyInk, redInk, greyInk};
    return inked(escaped(ReportWording::outcome(outcome)), colours.at(static_cast<std::size_t>(outcome)));
}

QString findingLine(const QString& number, Severity severity, const std::string& message) {
    return bold(inked(number + escaped(labelOf(severity)) + u':',
                      inks.faults.at(static_cast<std::size_t>(severity)))) +
           u' ' + escaped(message);
}

QString wideRow(const QStringList& lines) {
    return lines.isEmpty() ? QString() : tableRow(cell(lines.join(QStringLiteral("<br>")), "colspan=2"));
}

} // namespace

QString RecordSheet::title() const {
    return tr("Record of a mock exam: %1").arg(qt(report_.title));
}

QString RecordSheet::foot() {
    return tr("Practice result from Kanal16. Not a certificate.");
}

QString RecordSheet::pageNumber(int page, int count) const {
    return tr("%1 · page %2 of %3").arg(qt(report_.code), QString::number(page), QString::number(count));
}

QString RecordSheet::html() const {
    QString attempts;
    for (const exam::PartRecord& part : report_.parts) {
        for (const exam::TaskRecord& task : part.tasks)
            attempts += task.attempts.empty() ? QString() : details(task);
    }
    if (!attempts.isEmpty())
        attempts.prepend(sectionTitle(tr("The tasks in detail"), "page-break-before:always"));
    return QLatin1String(recordStyle) + head() + form() + verdict() + advice() + attempts;
}

QString RecordSheet::head() const {
    QString rows;
    auto particulars = ReportWording::particulars(report_);
    if (const QString how = ReportWording::marking(report_.parts); !how.isEmpty())
        particulars.append({tr("Marking"), how});
    for (const auto& [name, value] : particulars)
        rows += tableRow(cell(inked(escaped(name), greyInk), "class=bare width='17%'") +
                         cell(escaped(value), "class=bare width='83%'"));
    return QStringLiteral("<p>%1</p><p>%2</p><p style='margin-top:4px'>%3</p>")
               .arg(sized(inked(escaped(tr("Record of a mock practical exam").toUpper()), greyInk), 10),
                    bold(sized(escaped(report_.title), 22)), bold(escaped(ReportWording::disclaimer()))) +
           fullTable(rows);
}

QString RecordSheet::form() const {
    QString rows = tableRow(
        cell(caption(tr("No.")), "width='6%'") + cell(caption(tr("Task")), "width='53%'") +
        cell(caption(tr("Attempts")), "width='11%' align=center") +
        cell(caption(tr("Time")), "width='9%' align=right") + cell(caption(tr("Result")), "width='21%'"));
    for (const exam::PartRecord& part : report_.parts) {
        QString rule = escaped(part.rule);
        if (part.ownClock)
            rule += u' ' + escaped(ReportWording::timeUsed(*part.ownClock));
        rows += tableRow(cell(bold(escaped(part.title)) + QStringLiteral("<br>") + sized(rule, 10),
                              "class=band colspan=4") +
                         cell(bold(inkedOutcome(part.outcome)), "class=band"));
        for (const exam::TaskRecord& task : part.tasks)
            rows += taskRow(task);
    }
    return fullTable(rows);
}

QString RecordSheet::taskRow(const exam::TaskRecord& task) {
    QStringList signs;
    for (const exam::AttemptRecord& attempt : task.attempts) {
        if (attempt.outcome != exam::Outcome::Unclear)
            signs << ReportWording::outcome(attempt.outcome).left(1);
    }
    return tableRow(cell(QString::number(task.number)) + cell(escaped(task.title)) +
                    cell(signs.join(QStringLiteral(" &nbsp;")), "align=center") +
                    cell(ReportWording::timeOn(task), "align=right") + cell(inkedOutcome(task.outcome)));
}

QString RecordSheet::verdict() const {
    const QString word =
        inked(escaped(ReportWording::verdict(report_)), report_.verdict == Verdict::Pass ? greenInk : redInk);
    return fullTable(tableRow(
        cell(caption(tr("Result")) + QStringLiteral("<br>") + bold(sized(word, 18)), "width='28%'") +
        cell(caption(tr("The rule that decided it")) + QStringLiteral("<br>") + escaped(report_.reason),
             "width='72%'")));
}

QString RecordSheet::advice() const {
    QString rows;
    int number = 0;
    for (const exam::Advice& each : report_.advice)
        rows += tableRow(
            cell(QStringLiteral("%1.").arg(++number), "class=bare width='4%'") +
            cell(bold(escaped(each.title) + u'.') + u' ' + escaped(each.reason), "class=bare width='96%'"));
    return rows.isEmpty() ? rows : sectionTitle(tr("Practise next"), "margin-top:16px") + fullTable(rows);
}

QString RecordSheet::details(const exam::TaskRecord& task) {
    QString rows = tableRow(cell(bold(escaped(ReportWording::task(task))) + QStringLiteral("<br>") +
                                     sized(escaped(task.card), 10),
                                 "class=band colspan=2"));
    for (const exam::AttemptRecord& attempt : task.attempts) {
        rows += tableRow(cell(bold(escaped(ReportWording::attempt(task, attempt))) +
                                  QStringLiteral(" &nbsp;%1 min").arg(qt(exam::asMinutes(attempt.time))),
                              "width='50%'") +
                         cell(bold(inkedOutcome(attempt.outcome)), "width='50%'"));
        if (task.kind == exam::TaskKind::Radio)
            rows += wideRow({caption(tr("Key presses")), escaped(ReportWording::keys(attempt))});
        QStringList handling;
        for (const HandlingFinding& finding : attempt.result.handling)
            handling << findingLine({}, finding.severity, finding.message);
        rows += wideRow(handling) + answerRows(attempt.answers);
        for (const GradedCall& call : attempt.result.calls)
            rows += callRows(call);
    }
    return fullTable(rows);
}

QString RecordSheet::callRows(const GradedCall& call) {
    const QString said =
        call.heard ? tr("Heard on channel %1, %2 of 100") : tr("Said on channel %1, %2 of 100");
    QStringList findings;
    for (const Finding& finding : call.grade.findings)
        findings << findingLine(
            finding.severity == Severity::Note ? QString() : QStringLiteral("%1 ").arg(findings.size() + 1),
            finding.severity, finding.message);
    return tableRow(cell(caption(said.arg(qt(call.channel.text()), QString::number(call.grade.score))) +
                         QStringLiteral("<br>") + markedUp(call.text, call.grade, inks)) +
                    cell(caption(tr("Model answer")) + QStringLiteral("<br>") + escaped(call.grade.model))) +
           wideRow(findings);
}

QString RecordSheet::answerRows(const std::vector<exam::MarkedAnswer>& answers) {
    QString rows;
    for (const exam::MarkedAnswer& answer : answers) {
        const QString given =
            caption(qt(answer.prompt)) + QStringLiteral("<br>") +
            (answer.right ? inked(QStringLiteral("✓ "), greenInk) : inked(QStringLiteral("✗ "), redInk)) +
            escaped(ReportWording::given(answer));
        const QString note = answer.note.empty() || answer.given.empty()
                                 ? QString()
                                 : QStringLiteral("<br>") + inked(escaped(answer.note), redInk);
        rows += tableRow(cell(given) + cell(caption(tr("Right answer")) + QStringLiteral("<br>") +
                                            escaped(answer.due) + note));
    }
    return rows;
}

} // namespace kanal16::ui
