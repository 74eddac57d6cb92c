#pragma once

#include "core/study/tutor.h"

#include <QFrame>

namespace kanal16::ui {

/// How ready the learner is, the mock exams that count, and how the figure is worked out.
class ReadinessCard : public QFrame {
    Q_OBJECT

public:
    ReadinessCard(const study::Readiness& readiness, Language language);

signals:
    void examsRequested();

private:
    QLayout* mocksRow(const study::Readiness& readiness, Language language);
};

} // namespace kanal16::ui
