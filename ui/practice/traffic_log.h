#pragma once

#include "core/training/exercise.h"

#include <QTextEdit>

namespace kanal16::ui {

/// All that was sent and heard, with the words of a station that is still speaking as its last line.
class TrafficLog : public QTextEdit {
    Q_OBJECT

public:
    explicit TrafficLog(QWidget* parent = nullptr);

    void restart();
    void add(const Event& event, const Briefing& briefing);
    void addSilence();
    /// Cheap when nothing has changed.
    void showCaption(const Exercise& exercise);

private:
    void appendLine(const QString& time, const QString& who, QColor colour, const QString& words,
                    QColor wordColour);
    void dropCaption();

    std::string caption_;
};

} // namespace kanal16::ui
