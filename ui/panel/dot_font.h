#pragma once

#include <QChar>
#include <QPoint>

#include <vector>

namespace kanal16::ui {

/// Five dots wide and seven tall, with two more rows for descenders.
struct DotGlyph {
    static constexpr int cellWidth = 6;

    std::vector<QPoint> dots;
    int left = 0; ///< The first column in use.
    int width = 3;
};

/// A letter that the font lacks loses its accent, and anything else becomes a question mark.
const DotGlyph& dotGlyph(QChar character);

} // namespace kanal16::ui
