#include "ui/classroom/export_button.h"

#include "core/classroom/results.h"
#include "ui/classroom/records_view.h"
#include "ui/exam/paged_pdf.h"
#include "ui/practice/markup.h"
#include "ui/theme/save_file.h"

#include <QDate>
#include <QDir>
#include <QMenu>

namespace kanal16::ui {
namespace {

QString resultsTable(const QString& rows) {
    return QStringLiteral("<table width='100%' cellspacing='0' cellpadding='4' border='0.5' "
                          "style='border-collapse:collapse;border-color:#999;margin-top:10px'>") +
           rows + QStringLiteral("</table>");
}

QString seatTable(const classroom::SeatStatus& seat, const classroom::SeatMarks& marks) {
    QString rows = QStringLiteral("<tr><td colspan='3' bgcolor='#e8e8e8'><b>%1</b> · %2</td></tr>")
                       .arg(asRichText(seat.name), asRichText(seat.ship.name));
    if (!marks.hasWorked())
        return resultsTable(
            rows +
            QStringLiteral("<tr><td colspan='3'>%1</td></tr>").arg(ExportButton::tr("Only listened.")));
    for (const auto& [title, result] : marks.records())
        rows += QStringLiteral("<tr><td width='28%'>") + asRichText(title) +
                QStringLiteral("</td><td width='9%'><b>") + scoreText(result) +
                QStringLiteral("</b></td><td width='63%'>") +
                asRichText(join(classroom::findingsOf(result), "\n")) + QStringLiteral("</td></tr>");
    return resultsTable(rows);
}

} // namespace

QByteArray classResultsAsPdf(const classroom::ClassView& room, QDate day) {
    constexpr std::size_t mostSlips = 8;
    const classroom::Setup& setup = room.setup();
    QString html =
        QStringLiteral("<h1>%1</h1><p>%2 · %3 · %4</p>")
            .arg(asRichText(setup.name), day.toString(Qt::ISODate), asRichText(room.venue().bookName),
                 ExportButton::tr("content version %1").arg(asRichText(room.venue().content)));
    if (room.venue().markedAgain)
        html += QStringLiteral("<p><i>%1</i></p>").arg(ExportButton::markedAgainText().toHtmlEscaped());
    const auto slips = classroom::commonestSlips(room);
    if (!slips.empty()) {
        QString rows =
            QStringLiteral(
                "<tr bgcolor='#e8e8e8'><td><b>%1</b></td><td width='70'>%2</td><td width='70'>%3</td></tr>")
                .arg(ExportButton::tr("Commonest slips"), ExportButton::tr("Seats"),
                     ExportButton::tr("Times"));
        for (std::size_t index = 0; index < std::min(slips.size(), mostSlips); ++index)
            rows += QStringLiteral("<tr><td>%1</td><td>%2</td><td>%3</td></tr>")
                        .arg(asRichText(slips[index].title), QString::number(slips[index].seats),
                             QString::number(slips[index].times));
        html += resultsTable(rows);
    }
    for (classroom::SeatId seat = 0; seat < room.seatCount(); ++seat)
        html += seatTable(room.statusOf(seat), room.marksOf(seat));
    return pagedPdf(
        {qt(setup.name), html, ExportButton::tr("Kanal16 · Practice results, not an official exam"),
         [](int page, int pages) { return ExportButton::tr("Page %1 of %2").arg(page).arg(pages); }});
}

QString ExportButton::markedAgainText() {
    return tr(
        "This class was begun in an earlier version of Kanal16, which kept only what the learners did and "
        "said. Those marks and the stations' answers have been worked out again by today's rules, and may "
        "differ from those of the day. Exam papers keep their marks.");
}

ExportButton::ExportButton(const std::function<const classroom::ClassView&()>& room, QDate day,
                           QWidget* parent)
    : QPushButton(tr("Export ▾"), parent) {
    setObjectName(QStringLiteral("export-results"));
    setMenu(new QMenu(this));
    const auto offer = [&](const QString& text, const QString& filter, const QString& suffix,
                           const std::function<QByteArray()>& bytes) {
        menu()->addAction(text, this, [=, this] {
            askWhereToSave(
                *this, tr("Save the class's results"), filter,
                tr("class-%1").arg(day.toString(Qt::ISODate)) + suffix, [this, bytes](const QString& path) {
                    const QString shown = QDir::toNativeSeparators(path);
                    if (const auto trouble = troubleSaving(path, bytes()))
                        emit failed(tr("The results could not be saved as %1: %2").arg(shown, *trouble));
                    else
                        emit saved(tr("The results are saved as %1").arg(shown));
                });
        });
    };
    offer(tr("Results as PDF…"), tr("PDF files (*.pdf)"), QStringLiteral(".pdf"),
          [room, day] { return classResultsAsPdf(room(), day); });
    offer(tr("Results as CSV…"), tr("Tables (*.csv)"), QStringLiteral(".csv"),
          [room] { return QByteArray::fromStdString(classroom::resultsAsCsv(room())); });
}

} // namespace kanal16::ui
