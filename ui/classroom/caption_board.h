#pragma once

#include <QWidget>

namespace kanal16::ui {

/// Words with their parts named below them, as large as the room allows.
class CaptionBoard : public QWidget {
    Q_OBJECT

public:
    struct Cell {
        QString text;
        QString name; ///< below a rule; a cell without one is plain words
        QString note; ///< smaller still
        QColor tint;
        bool startsLine = false;
        bool operator==(const Cell&) const = default;
    };

    explicit CaptionBoard(QWidget* parent = nullptr);

    /// The largest letters are this share of the board's height.
    void showCells(std::vector<Cell> cells, double largest = 0.2);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    struct Piece {
        const Cell* cell;
        QString text;
        QRectF box;
    };
    struct Sheet {
        std::array<QFont, 3> fonts; ///< of the text, the name and the note
        std::vector<Piece> pieces;
        QSizeF size;
    };

    Sheet layOut(int pixels) const;

    std::vector<Cell> cells_;
    double largest_ = 0.2;
};

} // namespace kanal16::ui
