#include "ui/theme/fonts.h"

#include <QFontDatabase>
#include <QImage>
#include <QPainter>

namespace kanal16::ui {
namespace {

QFont themeFont(int pixels, QFont::Weight weight) {
    QFont font = QFontDatabase::systemFont(QFontDatabase::GeneralFont);
    font.setFamilies({QStringLiteral("Inter"), font.family()});
    font.setPixelSize(pixels);
    font.setWeight(weight);
    return font;
}

} // namespace

QFont bodyFont() {
    return themeFont(13, QFont::Normal);
}

QFont titleFont() {
    return themeFont(18, QFont::DemiBold);
}

void loadFonts() {
    QImage scrap(1000, 32, QImage::Format_RGB32);
    scrap.fill(Qt::black);
    QPainter painter(&scrap);
    for (const QFont& font : {bodyFont(), themeFont(13, QFont::DemiBold), themeFont(11, QFont::DemiBold),
                              themeFont(15, QFont::Normal), themeFont(26, QFont::DemiBold)}) {
        painter.setFont(font);
        painter.drawText(scrap.rect(), QStringLiteral("abcdefghiklmnoprstuvwy ACDEFHILMNOPRSTUY 0126.,"));
    }
}

} // namespace kanal16::ui
