#pragma once

#include <QFrame>
#include <QTimer>

class QLabel;
class QPushButton;

namespace kanal16 {

/// A strip below the header for what happens out of sight. It never takes the keyboard.
class NoticeBar : public QFrame {
    Q_OBJECT

public:
    explicit NoticeBar(QWidget* parent = nullptr);

    /// Stays until it is closed.
    void showProblem(const QString& text);
    /// Goes by itself.
    void showNotice(const QString& text);

private:
    void showText(const QString& text, QColor tint);

    QLabel* text_;
    QPushButton* close_;
    QTimer fade_;
};

} // namespace kanal16
