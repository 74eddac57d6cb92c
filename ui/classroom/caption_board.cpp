#include "ui/classroom/caption_board.h"

#include "ui/theme/recolouring.h"
#include "ui/theme/theme.h"

#include <QPainter>

#include <algorithm>
#include <utility>

namespace kanal16::ui {

CaptionBoard::CaptionBoard(QWidget* parent) : QWidget(parent) {
    connect(&themeChanges(), &ThemeChanges::changed, this, [this](const Recolouring& recolouring) {
        for (Cell& cell : cells_)
            cell.tint = recolouring(cell.tint);
    });
}

void CaptionBoard::showCells(std::vector<Cell> cells, double largest) {
    if (cells == cells_)
        return;
    cells_ = std::move(cells);
    largest_ = largest;
    QStringList read;
    for (const Cell& cell : cells_)
        read << (cell.name.isEmpty() ? cell.text : cell.name + QStringLiteral(": ") + cell.text + u';');
    setAccessibleName(read.join(u' '));
    update();
}

CaptionBoard::Sheet CaptionBoard::layOut(int pixels) const {
    Sheet sheet{{font(), font(), font()}};
    sheet.fonts[0].setPixelSize(pixels);
    sheet.fonts[0].setWeight(QFont::DemiBold);
    sheet.fonts[1].setPixelSize(std::max(pixels * 11 / 20, 1));
    sheet.fonts[2].setPixelSize(std::max(pixels / 2, 1));
    const auto widthOf = [&](std::size_t font, const QString& text) {
        return QFontMetricsF(sheet.fonts[font]).horizontalAdvance(text);
    };
    QPointF at;
    double lineHeight = 0;
    const auto newLine = [&] { at = {0, at.y() + std::exchange(lineHeight, 0)}; };
    for (const Cell& cell : cells_) {
        const bool named = !cell.name.isEmpty();
        const double least = std::max(widthOf(1, cell.name), widthOf(2, cell.note));
        const double height = pixels * (1.3 + (named ? 0.95 : 0) + (cell.note.isEmpty() ? 0 : 0.62));
        const double whole = std::max(least, widthOf(0, cell.text));
        // A named part stays in one piece if any line can hold it.
        if (cell.startsLine || (named && at.x() + whole > width() && whole <= width()))
            newLine();
        QStringList words = cell.text.simplified().split(u' ');
        while (!words.isEmpty()) {
            if (at.x() > 0 && at.x() + std::max(least, widthOf(0, words.first())) > width())
                newLine();
            QString text = words.takeFirst();
            while (!words.isEmpty() && at.x() + widthOf(0, text + u' ' + words.first()) <= width())
                text += u' ' + words.takeFirst();
            const QRectF box(at, QSizeF(std::max(least, widthOf(0, text)), height));
            sheet.pieces.push_back({&cell, text, box});
            sheet.size = sheet.size.expandedTo({box.right(), box.bottom()});
            lineHeight = std::max(lineHeight, height);
            at.rx() = box.right() + pixels * 0.55;
        }
    }
    return sheet;
}

void CaptionBoard::paintEvent(QPaintEvent*) {
    int fits = 6;
    for (int tooLarge = static_cast<int>(height() * largest_) + 1; fits + 1 < tooLarge;) {
        const int pixels = (fits + tooLarge) / 2;
        const QSizeF size = layOut(pixels).size;
        (size.height() <= height() && size.width() <= width() ? fits : tooLarge) = pixels;
    }
    const Sheet sheet = layOut(fits);
    QPainter painter(this);
    painter.translate((width() - sheet.size.width()) / 2, (height() - sheet.size.height()) / 2);
    for (const auto& [cell, text, box] : sheet.pieces) {
        const auto write = [&, &box = box](std::size_t font, double down, QColor ink, const QString& words) {
            painter.setFont(sheet.fonts[font]);
            painter.setPen(ink);
            painter.drawText(QPointF(box.left(), box.top() + fits * down), words);
        };
        const bool named = !cell->name.isEmpty();
        write(0, 0.95, named ? colour::text : cell->tint, text);
        if (named)
            painter.fillRect(QRectF(box.left(), box.top() + fits * 1.22, box.width(), fits * 0.07),
                             cell->tint);
        write(1, 1.85, cell->tint, cell->name);
        write(2, 2.47, colour::muted, cell->note);
    }
}

} // namespace kanal16::ui
