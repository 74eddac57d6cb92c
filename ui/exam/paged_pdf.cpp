#include "ui/exam/paged_pdf.h"

#include <QAbstractTextDocumentLayout>
#include <QBuffer>
#include <QGuiApplication>
#include <QPainter>
#include <QPdfWriter>
#include <QTextDocument>
#include <QTextFrame>

#include <cmath>

namespace kanal16::ui {
namespace {

/// The sheet is laid out in pixels of this size, whatever the screen's.
constexpr double pixelsAcrossPage = 680;
constexpr double footHeight = 34;

void paintFoot(QPainter& painter, const QRectF& foot, const QString& left, const QString& right) {
    QFont font = QGuiApplication::font();
    font.setPixelSize(9);
    painter.setFont(font);
    painter.setPen(QPen(Qt::darkGray, 0.5));
    painter.drawLine(foot.topLeft() + QPointF(0, 16), foot.topRight() + QPointF(0, 16));
    painter.setPen(QColor(0x44, 0x44, 0x44));
    painter.drawText(foot, Qt::AlignLeft | Qt::AlignBottom, left);
    painter.drawText(foot, Qt::AlignRight | Qt::AlignBottom, right);
}

/// A table that would be torn by the end of a page starts on the next, unless it needs more than a page
/// anyway.
void keepTablesWhole(QTextDocument& document) {
    const double page = document.pageSize().height();
    for (QTextFrame* table : document.rootFrame()->childFrames()) {
        const QRectF box = document.documentLayout()->frameBoundingRect(table);
        if (box.height() < 0.9 * page && std::floor(box.top() / page) != std::floor(box.bottom() / page)) {
            QTextFrameFormat format = table->frameFormat();
            format.setPageBreakPolicy(QTextFormat::PageBreak_AlwaysBefore);
            table->setFrameFormat(format);
        }
    }
}

} // namespace

QByteArray pagedPdf(const PagedText& text) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setTitle(text.title);
    writer.setCreator(QStringLiteral("Kanal16"));
    writer.setPageSize(QPageSize(QPageSize::A4));
    writer.setPageMargins({18, 15, 15, 10}, QPageLayout::Millimeter);
    const double scale = writer.width() / pixelsAcrossPage;
    const QSizeF body(pixelsAcrossPage, std::floor(writer.height() / scale - footHeight));

    QFont font = QGuiApplication::font();
    font.setPixelSize(11);
    font.setHintingPreference(QFont::PreferNoHinting);
    QTextDocument document;
    document.setDefaultFont(font);
    document.setUseDesignMetrics(true);
    document.setDocumentMargin(1);
    document.setHtml(text.html);
    document.setPageSize(body);
    keepTablesWhole(document);

    QPainter painter(&writer);
    painter.scale(scale, scale);
    for (int page = 0; page < document.pageCount(); ++page) {
        if (page > 0)
            writer.newPage();
        QAbstractTextDocumentLayout::PaintContext context;
        context.clip = QRectF(QPointF(0, page * body.height()), body);
        context.palette.setColor(QPalette::Text, Qt::black);
        painter.save();
        painter.translate(-context.clip.topLeft());
        painter.setClipRect(context.clip);
        document.documentLayout()->draw(&painter, context);
        painter.restore();
        paintFoot(painter, {0, body.height(), body.width(), footHeight}, text.foot,
                  text.pageNumber(page + 1, document.pageCount()));
    }
    painter.end();
    return buffer.data();
}

} // namespace kanal16::ui
