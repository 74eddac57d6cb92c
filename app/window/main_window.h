#pragma once

#include <QWidget>

class QBoxLayout;
class QStackedWidget;

namespace kanal16 {

class HeaderBar;
class NoticeBar;
struct Settings;

/// Holds the header, the notices and the pages.
class MainWindow : public QWidget {
    Q_OBJECT

public:
    /// Takes its size and place from the settings.
    explicit MainWindow(const Settings& settings);

    /// Maximised, if the screen is too small for it.
    void open();
    /// Deletes the one before.
    void setHeader(HeaderBar* header);
    HeaderBar& header() const { return *header_; }
    NoticeBar& notices() const { return *notices_; }
    QStackedWidget& pages() const { return *pages_; }

signals:
    void closing();

protected:
    void closeEvent(QCloseEvent* event) override;
    bool focusNextPrevChild(bool next) override;

private:
    QBoxLayout* column_;
    HeaderBar* header_ = nullptr;
    NoticeBar* notices_;
    QStackedWidget* pages_;
};

} // namespace kanal16
