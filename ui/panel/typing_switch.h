#pragma once

#include <QObject>

class QKeyEvent;
class QWidget;

namespace kanal16::ui {

/// Decides whether the letter keys work a radio or write the call in the box beside it. They write, unless
/// the user has asked for the radio with F2: "Pan pan" would otherwise switch the set off. F3, or a click on
/// the set, takes that back.
class TypingSwitch : public QObject {
    Q_OBJECT

public:
    /// It is a child of `panel`.
    TypingSwitch(QWidget& panel, QWidget& box);

    bool lettersWorkTheRadio() const;
    /// Moves the focus and the key to the box, if the key is part of a call. Digits and signs are not, until
    /// one is begun, since they are entered on the set.
    bool passOn(QKeyEvent& event);

signals:
    void changed();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void goTo(QWidget& widget);

    QWidget& panel_;
    QWidget& box_;
    bool radioAskedFor_ = false;
};

} // namespace kanal16::ui
