#pragma once

#include "core/classroom/classroom.h"
#include "ui/talk/push_to_talk.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QPushButton;

namespace kanal16::ui {

class WordsEdit;

/// Fills a box with the simulated stations, each with its node.
void addStations(QComboBox& box, const classroom::Classroom& room);
/// Those for speech, with the calling channel chosen.
void addChannels(QComboBox& box, const classroom::Classroom& room);

/// Where the instructor speaks or types as any simulated station, and spoils the ether.
class StationDesk : public QWidget {
    Q_OBJECT

public:
    /// The room must outlive it.
    explicit StationDesk(const classroom::Classroom& room, QWidget* parent = nullptr);

    NodeId station() const;
    Channel channel() const;
    void refresh();
    PushToTalk& talk() { return talk_; }

signals:
    void command(const kanal16::classroom::Move& move);

private:
    void send();
    void connectTalk();
    void showTalk();

    const classroom::Classroom& room_;
    QComboBox* station_;
    QComboBox* channel_;
    QCheckBox* automatic_;
    WordsEdit* words_;
    QPushButton* talkButton_;
    QCheckBox* occupy_;
    PushToTalk talk_;
};

} // namespace kanal16::ui
