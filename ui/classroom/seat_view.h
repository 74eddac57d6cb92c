#pragma once

#include "ui/classroom/seat_console.h"

class QScrollArea;
class QStackedWidget;

namespace kanal16::ui {

class RecordsView;

/// All that a learner has in a class: the card, the radio and the results.
class SeatView : public QWidget {
    Q_OBJECT

public:
    SeatView(const Library& library, Language language, QWidget* parent = nullptr);

    SeatConsole& console() const { return *console_; }
    void take(const classroom::Notice& notice);
    /// Until the next welcome.
    void showInterrupted();

signals:
    void request(const kanal16::classroom::Request& request);
    void leaveRequested();

private:
    void showCard(const classroom::Card& card);
    void showState();
    void turnToResults(bool shown);

    const Library& library_;
    Language language_;
    QLabel* title_;
    QLabel* state_;
    QPushButton* handIn_;
    QPushButton* results_;
    QScrollArea* card_;
    QStackedWidget* views_;
    SeatConsole* console_;
    RecordsView* records_;
    std::string story_;
    bool connected_ = true;
    bool frozen_ = false;
};

} // namespace kanal16::ui
