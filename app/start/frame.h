#pragma once

#include <QMainWindow>

namespace kanal16 {

/// The window itself. It can be on screen before there is a trainer to put in it.
class Frame : public QMainWindow {
    Q_OBJECT

public:
    /// `geometry` is from saveGeometry(), or empty.
    explicit Frame(const QByteArray& geometry);

    /// Maximised, if the screen is too small for it.
    void open();
    /// Returns once it has been drawn, or when the desktop seems to keep it out of sight.
    void awaitDrawing();
    /// The trainer fills the frame, gives it its title, and is closed with it. It must go before the frame
    /// does.
    void hold(QWidget& trainer);

signals:
    void drawn();

protected:
    void paintEvent(QPaintEvent* event) override;
    void closeEvent(QCloseEvent* event) override;
};

} // namespace kanal16
