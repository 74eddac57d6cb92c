#include "app/window/main_window.h"

#include "app/settings/settings.h"
#include "app/window/header_bar.h"
#include "app/window/notice_bar.h"
#include "ui/theme/announce.h"
#include "ui/theme/dispose.h"
#include "ui/theme/theme.h"

#include <QApplication>
#include <QBoxLayout>
#include <QScreen>
#include <QScrollArea>
#include <QStackedWidget>

#include <utility>

namespace kanal16 {
namespace {

constexpr QSize smallestWindow{1100, 600};

/// Fills the window with a scroll area, and returns what scrolls in it.
QWidget* scrollingSheetIn(QWidget& window) {
    auto* sheet = new QWidget;
    sheet->setMinimumSize(smallestWindow);
    auto* area = new QScrollArea;
    area->setFocusPolicy(Qt::NoFocus);
    area->setWidgetResizable(true);
    area->setWidget(sheet);
    auto* filling = new QVBoxLayout(&window);
    filling->setContentsMargins({});
    filling->addWidget(area);
    QObject::connect(qApp, &QApplication::focusChanged, sheet, [area](QWidget*, QWidget* focus) {
        // Until Tab is used, the header stays in view, with the menu that makes the text smaller again.
        if (focus && area->isAncestorOf(focus) && area->window()->testAttribute(Qt::WA_KeyboardFocusChange))
            area->ensureWidgetVisible(focus);
    });
    return sheet;
}

} // namespace

MainWindow::MainWindow(const Settings& settings) : notices_(new NoticeBar), pages_(new QStackedWidget) {
    ui::readCardsAloud(*this);
    const QSize room = screen()->availableSize();
    const bool textOutgrowsScreen = settings.textPercent != 100 && room.expandedTo(smallestWindow) != room;
    column_ = new QVBoxLayout(textOutgrowsScreen ? scrollingSheetIn(*this) : this);
    column_->setContentsMargins({});
    column_->setSpacing(0);
    column_->addWidget(notices_);
    column_->addWidget(pages_, 1);
    resize(ui::usualWindow);
    restoreGeometry(settings.geometry);
}

void MainWindow::open() {
    constexpr int titleBarHeight = 32;
    const QSize room = screen()->availableSize().shrunkBy({0, titleBarHeight, 0, 0});
    const bool fits = room.expandedTo(size()) == room;
    fits || QGuiApplication::platformName() == u"offscreen" ? show() : showMaximized();
}

void MainWindow::setHeader(HeaderBar* header) {
    ui::dispose(std::exchange(header_, header));
    column_->insertWidget(0, header);
}

/// Qt would stop at a page, hand the focus to that page's main control, and so skip all that lies before it.
bool MainWindow::focusNextPrevChild(bool next) {
    QWidget* const start = focusWidget() ? focusWidget() : this;
    const auto after = [next](const QWidget* widget) {
        return next ? widget->nextInFocusChain() : widget->previousInFocusChain();
    };
    for (QWidget* widget = after(start); widget != start; widget = after(widget)) {
        if ((widget->focusPolicy() & Qt::TabFocus) && !widget->focusProxy() && widget->isVisible() &&
            widget->isEnabled() && widget->window() == this) {
            setAttribute(Qt::WA_KeyboardFocusChange);
            widget->setFocus(next ? Qt::TabFocusReason : Qt::BacktabFocusReason);
            return true;
        }
    }
    return false;
}

void MainWindow::closeEvent(QCloseEvent*) {
    emit closing();
}

} // namespace kanal16
