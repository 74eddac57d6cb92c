#pragma once

#include "core/classroom/class_view.h"

#include <QWidget>

class QBoxLayout;
class QLabel;
class QTabWidget;
class QTreeWidget;

namespace kanal16::ui {

class ClassChart;
class RadioPanel;
class RecordsView;
class TrafficLog;

/// What an instructor sees of a class, live or replayed: each seat, the traffic, the chart and the slips.
class ClassOverview : public QWidget {
    Q_OBJECT

public:
    explicit ClassOverview(const classroom::ClassView& room, QWidget* parent = nullptr);

    /// The room is of the same setup each time, and is not kept.
    void showRoom(const classroom::ClassView& room,
                  const std::function<bool(classroom::SeatId)>& isConnected);
    std::vector<classroom::SeatId> chosenSeats() const;

    void addBelowSeats(QLayout* row);
    QTabWidget& tabs() const { return *tabs_; }
    ClassChart& chart() const { return *chart_; }

signals:
    /// Another seat or tab is in view, so it is time for showRoom.
    void outdated();

private:
    void showSeats(const classroom::ClassView& room,
                   const std::function<bool(classroom::SeatId)>& isConnected);
    void showChosenSeat(const classroom::ClassView& room);
    void showTraffic(const classroom::ClassView& room);
    void showSlips(const classroom::ClassView& room);

    QTreeWidget* seats_;
    QLabel* nobody_;
    QBoxLayout* left_ = nullptr;
    TrafficLog* log_;
    QTabWidget* tabs_;
    QLabel* seatName_;
    RadioPanel* panel_;
    RecordsView* records_;
    ClassChart* chart_;
    QTreeWidget* slips_;
    std::size_t logged_ = 0;
    std::vector<std::size_t> recordsShown_; ///< the seat, and how much each of its records holds
};

} // namespace kanal16::ui
