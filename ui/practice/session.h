#pragma once

#include "core/training/exercise.h"

#include <QElapsedTimer>
#include <QObject>
#include <QTimer>

#include <memory>

namespace kanal16::ui {

/// Runs an exercise on the wall clock, and turns typing into speech: the microphone latches while the learner
/// types, and the clock then jumps by as long as the words take to say.
class Session : public QObject {
    Q_OBJECT

public:
    explicit Session(const Library& library, QObject* parent = nullptr);

    /// Throws InputError, and then leaves the last exercise as it was.
    void start(const Assignment& assignment);
    const Exercise& exercise() const { return *exercise_; }
    const Assignment& assignment() const { return assignment_; }

    void setRunning(bool running);
    void advance(Millis length);
    void work(const radio::Input& input);
    void setBackgroundTraffic(bool on);

    /// Both return false when the set refuses to transmit. Without a keyed microphone, `transmit` first waits
    /// for whoever is speaking, as a careful operator would.
    bool key();
    bool transmit(const std::string& words);
    void unkey();

    /// On to the next thing that happens, or by a minute when nothing is in sight.
    void skipAhead();
    /// Every goal has been tried, and no station has more to say or an open question.
    bool isOver() const;

signals:
    void started();
    void happened(const kanal16::Event& event);
    void changed();

private:
    void catchUp();
    /// Returns whether anything was heard.
    bool publish();

    const Library& library_;
    Assignment assignment_;
    std::unique_ptr<Exercise> exercise_;
    QTimer timer_;
    QElapsedTimer wallClock_;
    Millis keyedAt_{};
    bool backgroundTraffic_ = false;
};

} // namespace kanal16::ui
