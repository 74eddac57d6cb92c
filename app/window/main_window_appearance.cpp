#include "app/class_page/class_page.h"
#include "app/window/main_window.h"
#include "app/window/notice_bar.h"
#include "ui/theme/theme.h"

#include <QActionGroup>
#include <QApplication>
#include <QMenu>
#include <QScreen>
#include <QScrollArea>

namespace kanal16 {

void MainWindow::fillAppearanceMenu(QMenu& menu) {
    const auto addSwitch = [&](const char* name, const QString& text, bool Settings::*setting) {
        QAction* action = menu.addAction(text);
        action->setObjectName(QLatin1String(name));
        action->setCheckable(true);
        action->setChecked(settings_.*setting);
        // Queued, because the pages are made again, and this menu with them.
        connect(
            action, &QAction::triggered, this,
            [this, setting](bool on) {
                settings_.*setting = on;
                ui::applyTheme(*qApp, {settings_.lightTheme, settings_.touch});
                rebuild(language_);
                remember();
            },
            Qt::QueuedConnection);
    };
    addSwitch("light-theme", tr("Light theme"), &Settings::lightTheme);
    addSwitch("touch-controls", tr("Large controls for touch"), &Settings::touch);
    menu.addSeparator();
    auto* sizes = new QActionGroup(&menu);
    for (const int percent : Settings::textSizes) {
        QAction* action = menu.addAction(tr("Text at %1 %").arg(percent), this,
                                         [this, percent] { changeTextSize(percent); });
        action->setObjectName(QStringLiteral("text-%1").arg(percent));
        action->setCheckable(true);
        action->setChecked(percent == settings_.textPercent);
        sizes->addAction(action);
    }
    connect(&menu, &QMenu::aboutToShow, &menu, [this, &menu] {
        for (QAction* action : menu.actions())
            action->setEnabled(!isInExam() && !(class_ && class_->isInClass()));
    });
}

void MainWindow::changeTextSize(int percent) {
    if (std::exchange(settings_.textPercent, percent) == percent)
        return;
    remember();
    if (Settings::load().textPercent == percent)
        emit restartRequested();
}

QWidget* MainWindow::fittedToScreen(QWidget* whole) const {
    const QSize room = screen()->availableSize();
    if (settings_.textPercent == 100 || room.expandedTo(smallestWindow) == room)
        return whole;
    whole->setMinimumSize(smallestWindow);
    auto* area = new QScrollArea;
    area->setFocusPolicy(Qt::NoFocus);
    area->setWidgetResizable(true);
    area->setWidget(whole);
    connect(qApp, &QApplication::focusChanged, area, [this, area](QWidget*, QWidget* focus) {
        // Until Tab is used, the header stays in view, with the menu that makes the text smaller again.
        if (focus && area->isAncestorOf(focus) && window()->testAttribute(Qt::WA_KeyboardFocusChange))
            area->ensureWidgetVisible(focus);
    });
    return area;
}

} // namespace kanal16
