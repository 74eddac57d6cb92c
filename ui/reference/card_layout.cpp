#include "ui/reference/card_layout.h"

#include <QAbstractTextDocumentLayout>
#include <QGuiApplication>
#include <QPainter>

#include <algorithm>
#include <limits>

namespace kanal16::ui {
namespace {

constexpr int cardColumns = 3;
constexpr double cardGap = 16;
constexpr double cardBlockGap = 6;
/// At this width the alphabet just fits its two rows.
constexpr double narrowestCard = 720;
/// At this width the forms come out at 8 points on A4.
constexpr double widestRoomyCard = 805;

constexpr const char* cardStyles = R"(
    p { margin: 0; }
    .heading { font-size: 17px; font-weight: 700; }
    .distress-title { font-size: 16px; font-weight: 700; }
    .use { margin-bottom: 6px; }
    .signal { font-size: 32px; }
    .distress { font-size: 20px; margin-top: 3px; }
    .section { font-weight: 700; }
    .caption { font-size: 11px; margin-top: 8px; }
    .particular { font-size: 20px; font-weight: 700; }
    .to-fill { margin-top: 22px; }
    .spelled, .letter { font-size: 14px; }
    .title { font-size: 13px; font-weight: 700; margin-top: 3px; margin-bottom: 1px; }
    .form { margin-left: 6px; text-indent: -6px; }
    .set-off { margin-left: 18px; text-indent: -6px; }
    .rule { margin-left: 10px; text-indent: -10px; margin-top: 1px; }
    .words { font-weight: 600; }
    .blank, .joint { font-style: italic; }
    .joint { text-decoration: underline; }
    .pause { color: #606060; }
)";

} // namespace

CardLayout::Block::Block(const QString& html) : text(std::make_unique<QTextDocument>()) {
    QFont font = QGuiApplication::font();
    font.setPixelSize(textSize);
    font.setHintingPreference(QFont::PreferNoHinting);
    text->setDefaultFont(font);
    text->setUseDesignMetrics(true);
    text->setDocumentMargin(0);
    text->setDefaultStyleSheet(cardStyles);
    text->setHtml(html);
}

double CardLayout::Block::place(QPointF topLeft, double width) {
    at = topLeft;
    if (text->textWidth() != width)
        text->setTextWidth(width);
    return at.y() + height();
}

void CardLayout::Block::paint(QPainter& painter) const {
    QAbstractTextDocumentLayout::PaintContext context;
    context.palette.setColor(QPalette::Text, Qt::black);
    painter.translate(at);
    text->documentLayout()->draw(&painter, context);
    painter.translate(-at);
}

CardLayout::CardLayout(const CardText& text, double heightByWidth)
    : heading_(text.heading()), distress_(text.distress()), ship_(text.ship()), alphabet_(text.alphabet()),
      legend_(text.legend()) {
    if (!fit(text.blocks(CardText::Setting::LineByLine), heightByWidth, widestRoomyCard))
        fit(text.blocks(CardText::Setting::RunOn), heightByWidth, std::numeric_limits<double>::max());
}

bool CardLayout::fit(const QStringList& blocks, double heightByWidth, double widestPage) {
    flowing_.clear();
    for (const QString& html : blocks)
        flowing_.emplace_back(html);
    for (page_ = QSizeF(1, heightByWidth) * narrowestCard; page_.width() <= widestPage; page_ *= 1.022) {
        if (arrange())
            return true;
    }
    return false;
}

double CardLayout::columnWidth() const {
    return (page_.width() - (cardColumns - 1) * cardGap) / cardColumns;
}

bool CardLayout::arrange() {
    constexpr double padding = 12;
    const double top = heading_.place({}, page_.width()) + 8;
    const double frameWidth = page_.width() - columnWidth() - cardGap;
    const double bottom =
        std::max(distress_.place({padding + 2, top + padding}, frameWidth - 2 * padding) + padding,
                 ship_.place({frameWidth + cardGap, top}, columnWidth()));
    frame_ = QRectF(0, top, frameWidth, bottom - top);

    legend_.at.setY(page_.height() - legend_.place({}, page_.width()));
    alphabet_.at.setY(legend_.at.y() - cardBlockGap - alphabet_.place({}, page_.width()));
    QRectF area(QPointF(0, bottom + cardGap), QPointF(page_.width(), alphabet_.at.y() - cardBlockGap));
    if (!flow(area))
        return false;
    // The lowest area that still holds everything gives columns of even length.
    while (flow(area.adjusted(0, 0, 0, -textSize)))
        area.adjust(0, 0, 0, -textSize);
    return flow(area);
}

bool CardLayout::flow(const QRectF& area) {
    QPointF at = area.topLeft();
    int columnsLeft = cardColumns - 1;
    for (Block& block : flowing_) {
        if (block.place(at, columnWidth()) > area.bottom()) {
            block.at = at = {at.x() + columnWidth() + cardGap, area.top()};
            if (--columnsLeft < 0 || block.height() > area.height())
                return false;
        }
        at.ry() += block.height() + cardBlockGap;
    }
    return area.height() >= 0;
}

void CardLayout::paint(QPainter& painter) const {
    painter.setPen(QPen(Qt::black, 3, Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin));
    if (!distress_.text->isEmpty())
        painter.drawRect(frame_.adjusted(1.5, 1.5, -1.5, -1.5));
    for (const Block* block : {&heading_, &distress_, &ship_})
        block->paint(painter);
    for (const Block& block : flowing_)
        block.paint(painter);
    alphabet_.paint(painter);
    legend_.paint(painter);
}

} // namespace kanal16::ui
