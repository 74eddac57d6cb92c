#pragma once

#include "core/classroom/classroom.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QPushButton;

namespace kanal16::ui {

/// Any DSC call, from any simulated station: also those that only a coast station or a Class A set can send.
class DscComposer : public QWidget {
    Q_OBJECT

public:
    /// The room must outlive it.
    explicit DscComposer(const classroom::Classroom& room, QWidget* parent = nullptr);

    /// Lists the ships that have joined since, and describes the call as it would go out now.
    void refresh();

signals:
    void command(const kanal16::classroom::Move& move);

private:
    /// Nothing while an address is lacking.
    std::optional<dsc::Call> composed() const;
    void fillInDistress(dsc::Call& call, NodeId casualty) const;

    const classroom::Classroom& room_;
    QComboBox* from_;
    QComboBox* form_;
    QComboBox* to_;
    QComboBox* casualty_;
    QComboBox* priority_;
    QComboBox* nature_;
    QComboBox* channel_;
    QLabel* preview_;
    QPushButton* send_;
    std::size_t seatsListed_ = 0;
    std::size_t trafficSeen_ = 0;
};

} // namespace kanal16::ui
