#pragma once

#include "core/classroom/stored_class.h"

#include <QDate>
#include <QTimer>
#include <QWidget>

class QLabel;
class QPushButton;
class QSlider;

namespace kanal16::ui {

class ClassOverview;

/// A stored class, at any moment of it.
class ClassReplay : public QWidget {
    Q_OBJECT

public:
    /// Opens at the end. Throws InputError for a class without minutes whose rule book or radio has gone.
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

    classroom::Review review_;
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
