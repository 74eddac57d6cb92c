#pragma once

#include "ui/reference/card_text.h"

#include <QRectF>
#include <QTextDocument>

#include <memory>
#include <vector>

class QPainter;

namespace kanal16::ui {

/// The card's parts on a page. The type has fixed sizes and the page grows until the text fits, so that any
/// book fits one sheet once the page is scaled to the paper.
class CardLayout {
public:
    /// The size of the forms' type, in the page's units.
    static constexpr int textSize = 12;

    CardLayout(const CardText& text, double heightByWidth);

    QSizeF page() const { return page_; }
    void paint(QPainter& painter) const;

private:
    struct Block {
        explicit Block(const QString& html);
        /// Returns the lower edge.
        double place(QPointF topLeft, double width);
        double height() const { return text->size().height(); }
        void paint(QPainter& painter) const;

        std::unique_ptr<QTextDocument> text;
        QPointF at;
    };

    bool fit(const QStringList& blocks, double heightByWidth, double widestPage);
    bool arrange();
    bool flow(const QRectF& area);
    double columnWidth() const;

    Block heading_;
    Block distress_;
    Block ship_;
    Block alphabet_;
    Block legend_;
    std::vector<Block> flowing_;
    QSizeF page_;
    QRectF frame_;
};

} // namespace kanal16::ui
