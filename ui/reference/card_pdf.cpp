#include "ui/reference/card_pdf.h"

#include "ui/reference/card_layout.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>

namespace kanal16::ui {

QByteArray cardAsPdf(const RuleBooks& books, const RuleBook& book, Language language,
                     const Identity& ownShip) {
    const CardText text(books, book, language, ownShip);
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setTitle(text.title());
    writer.setCreator("Kanal16");
    writer.setPageSize(QPageSize(QPageSize::A4));
    writer.setPageMargins({10, 10, 10, 10}, QPageLayout::Millimeter);

    const CardLayout layout(text, static_cast<double>(writer.height()) / writer.width());
    const double scale = writer.width() / layout.page().width();
    QPainter painter(&writer);
    painter.scale(scale, scale);
    layout.paint(painter);
    painter.end();
    return buffer.data();
}

} // namespace kanal16::ui
