#pragma once

#include "core/classroom/class_log.h"

#include <QDate>
#include <QTimer>
#include <QWidget>

class QLabel;
class QPushButton;
class QSlider;

namespace kanal16::ui {

class ClassOverview;

/// A class run again from its moves, to any moment of it.
class ClassReplay : public QWidget {
    Q_OBJECT

public:
    /// Opens at the end. Throws InputError when the content that it needs has gone.
    ClassReplay(const Library& library, classroom::ClassLog log, QDate day, QWidget* parent = nullptr);

signals:
    void notice(const QString& text);
    void problem(const QString& text);
    void backRequested();

private:
    void seek(Millis time);
    /// In slices, so that a long way neither freezes the window nor holds up a live class.
    void workTowardsGoal();
    void showRoom();
    void setPlaying(bool playing);

    const Library& library_;
    classroom::ClassLog log_;
    std::unique_ptr<classroom::Classroom> room_;
    std::size_t next_ = 0;
    Millis goal_{};
    ClassOverview* overview_;
    QPushButton* play_;
    QPushButton* export_ = nullptr;
    QSlider* slider_;
    QLabel* clock_;
    QTimer seeker_;
    QTimer player_;
};

} // namespace kanal16::ui
