#include "ui/practice/markup.h"

#include <QCoreApplication>

#include <set>

namespace kanal16::ui {
namespace {

QString coloured(const QString& html, QColor colour, const QString& style = {}) {
    return QStringLiteral("<span style='color:%1;%2'>%3</span>").arg(colour.name(), style, html);
}

QString piece(std::string_view text, Span span, const Grade& grade, const MarkColours& colours) {
    QString words = asRichText(span.of(text));
    for (const Mark& mark : grade.marks) {
        if (mark.span.begin <= span.begin && span.end <= mark.span.end)
            return mark.fault ? coloured(words, colourOf(*mark.fault, colours),
                                         QStringLiteral("text-decoration:underline;font-weight:600"))
                              : coloured(words, colours.right);
    }
    return words;
}

QString numbersEndingAt(std::size_t at, const Grade& grade, const MarkColours& colours) {
    QString html;
    for (std::size_t index = 0; index < grade.findings.size(); ++index) {
        const Finding& finding = grade.findings[index];
        if (finding.span.end != at || finding.severity == Severity::Note)
            continue;
        const QString number = QStringLiteral("<sup>%1</sup>").arg(index + 1);
        html += coloured(finding.span.empty() ? QStringLiteral(" ▲") + number + u' ' : number,
                         colourOf(finding.severity, colours), QStringLiteral("font-weight:700"));
    }
    return html;
}

} // namespace

QColor colourOf(Severity severity, const MarkColours& colours) {
    return colours.faults[static_cast<std::size_t>(severity)];
}

QString labelOf(Severity severity) {
    const std::array labels{QCoreApplication::translate("Severity", "Note"),
                            QCoreApplication::translate("Severity", "Minor"),
                            QCoreApplication::translate("Severity", "Major"),
                            QCoreApplication::translate("Severity", "Critical")};
    return labels[static_cast<std::size_t>(severity)];
}

QString asRichText(std::string_view text) {
    return qt(text).toHtmlEscaped().replace(u'\n', QStringLiteral("<br>"));
}

QString markedUp(const std::string& text, const Grade& grade, const MarkColours& colours) {
    std::set<std::size_t> cuts{0, text.size()};
    for (const Mark& mark : grade.marks)
        cuts.insert({mark.span.begin, mark.span.end});
    for (const Finding& finding : grade.findings)
        cuts.insert(finding.span.end);
    QString html;
    std::size_t done = 0;
    for (const std::size_t cut : cuts) {
        html += (cut > done ? piece(text, {done, cut}, grade, colours) : QString()) +
                numbersEndingAt(cut, grade, colours);
        done = cut;
    }
    return html;
}

} // namespace kanal16::ui
