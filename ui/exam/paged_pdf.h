#pragma once

#include <QString>

#include <functional>

namespace kanal16::ui {

struct PagedText {
    QString title;
    QString html; ///< for a page that is 680 pixels wide
    QString foot;
    std::function<QString(int page, int pages)> pageNumber;
};

/// On A4.
QByteArray pagedPdf(const PagedText& text);

} // namespace kanal16::ui
