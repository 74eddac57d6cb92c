#pragma once

#include "core/maritime/chance.h"

#include <QPointer>
#include <QWidget>

#include <functional>

namespace kanal16::test {

/// One thing that a user might do next.
struct Choice {
    std::string name; ///< alike for the same act on the same control
    std::function<void()> act;
    double weight = 1;
};
using Choices = std::vector<Choice>;

/// Finds what can be done with the mouse and the keys in any window. It knows no page, so it works new ones
/// too.
class Hands {
public:
    /// Files are saved in the folder, and opened from it.
    Hands(Chance& chance, QString folder, std::function<QString()> rightWords)
        : chance_(chance), folder_(std::move(folder)), rightWords_(std::move(rightWords)) {}

    Choices choicesIn(QWidget& window);

private:
    void addChoicesOn(QWidget& control, Choices& choices);
    void addKeys(QWidget& window, Choices& choices);
    Choices choicesInPopup(QWidget& popup);
    Choices choicesInFileDialog(QWidget& dialog);
    void letGo();
    QPoint anywhereIn(const QWidget& widget);
    QString anyText();

    Chance& chance_;
    QString folder_;
    std::function<QString()> rightWords_;
    QPointer<QWidget> held_;
};

} // namespace kanal16::test
