#pragma once

#include <QColor>
#include <QImage>
#include <QString>

namespace kanal16::ui {

/// The dots of a liquid-crystal display. Anything drawn outside it is dropped.
class DotMatrix {
public:
    enum class Spacing { Fixed, Proportional };

    explicit DotMatrix(QSize size);

    int width() const { return dots_.width(); }
    int height() const { return dots_.height(); }

    static int widthOf(const QString& text, Spacing spacing);
    void write(QPoint topLeft, const QString& text, Spacing spacing);
    /// Bold figures that end at `right`. Returns their left edge.
    int writeLarge(int right, int top, int height, const QString& digits);
    void invert(const QRect& area);

    /// The smallest rectangle around the dots that differ. Both must have the same size.
    QRect differenceFrom(const DotMatrix& other) const;

    /// One part of the picture that the dots make as ink on a clear ground, when they fill `pixels`. Each
    /// pixel takes its exact share of the dots that it covers, so strokes stay even at any scale.
    QImage inked(QSize pixels, const QRect& part, const QColor& ink, double ghost) const;

private:
    QImage dots_;
};

} // namespace kanal16::ui
