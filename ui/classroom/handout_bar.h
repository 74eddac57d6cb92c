#pragma once

#include "core/classroom/classroom.h"
#include "core/exam/exam.h"

#include <QWidget>

class QComboBox;
class QMenu;
class QPushButton;

namespace kanal16::ui {

/// What the instructor does to the chosen seats, or to all when none is chosen.
class HandoutBar : public QWidget {
    Q_OBJECT

public:
    /// Both must outlive it.
    HandoutBar(const exam::Catalogue& catalogue, const classroom::Classroom& room, QWidget* parent = nullptr);

    /// `present` are those who are connected, and so fit to be partners.
    void showChoice(std::vector<classroom::SeatId> chosen, std::vector<classroom::SeatId> present);

signals:
    void command(const kanal16::classroom::Move& move);
    void notice(const QString& text);
    void projectionRequested(const std::vector<kanal16::classroom::SeatId>& seats);

private:
    std::vector<classroom::SeatId> addressees() const;
    void handOut();
    void fillSeatMenu(QMenu& menu);

    const classroom::Classroom& room_;
    QComboBox* work_;
    QPushButton* handOut_;
    QPushButton* takeBack_;
    QPushButton* more_;
    std::vector<classroom::SeatId> chosen_;
    std::vector<classroom::SeatId> present_;
};

} // namespace kanal16::ui
