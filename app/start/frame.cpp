#include "app/start/frame.h"

#include "ui/theme/fonts.h"
#include "ui/theme/theme.h"

#include <QEventLoop>
#include <QGuiApplication>
#include <QPainter>
#include <QScreen>
#include <QTimer>

namespace kanal16 {
namespace {

constexpr int titleBarHeight = 32;
constexpr std::chrono::milliseconds longestWaitForTheDesktop{100};

} // namespace

Frame::Frame(const QByteArray& geometry) {
    setWindowTitle(QStringLiteral("Kanal16"));
    setAttribute(Qt::WA_OpaquePaintEvent);
    resize(ui::usualWindow);
    restoreGeometry(geometry);
}

void Frame::open() {
    const QSize room = screen()->availableSize().shrunkBy({0, titleBarHeight, 0, 0});
    const bool fits = room.expandedTo(size()) == room;
    fits || QGuiApplication::platformName() == u"offscreen" ? show() : showMaximized();
}

void Frame::awaitDrawing() {
    QEventLoop waiting;
    connect(this, &Frame::drawn, &waiting, [&] { QTimer::singleShot(0, &waiting, &QEventLoop::quit); });
    QTimer::singleShot(longestWaitForTheDesktop, &waiting, &QEventLoop::quit);
    waiting.exec(QEventLoop::ExcludeUserInputEvents);
}

void Frame::hold(QWidget& trainer) {
    // The library has colours of its own, and sets the palette by them.
    setAttribute(Qt::WA_OpaquePaintEvent, false);
    setCentralWidget(&trainer);
    setWindowTitle(trainer.windowTitle());
    connect(&trainer, &QWidget::windowTitleChanged, this, &QWidget::setWindowTitle);
    trainer.show();
}

void Frame::paintEvent(QPaintEvent*) {
    if (centralWidget())
        return;
    QPainter painter(this);
    painter.fillRect(rect(), ui::colour::window);
    // Where the trainer's header will be, so that nothing jumps when it comes.
    const QRect bar(0, 0, width(), ui::header::height - 1);
    painter.fillRect(bar, ui::colour::surface);
    painter.fillRect(0, bar.height(), width(), 1, ui::colour::line);
    painter.setFont(ui::titleFont());
    painter.setPen(ui::colour::text);
    painter.drawText(bar.marginsRemoved(ui::header::margins), Qt::AlignVCenter, QStringLiteral("Kanal16"));
    emit drawn();
}

void Frame::closeEvent(QCloseEvent*) {
    if (centralWidget())
        centralWidget()->close();
}

} // namespace kanal16
