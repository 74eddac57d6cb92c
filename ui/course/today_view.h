#pragma once

#include "core/course/course.h"
#include "core/study/tutor.h"

#include <QScrollArea>

class QPushButton;

namespace kanal16::ui {

/// What is due today, and why.
class TodayView : public QScrollArea {
    Q_OBJECT

public:
    /// `next` is null once the course is done.
    TodayView(const study::Tutor& tutor, const Lesson* next, Language language, QWidget* parent = nullptr);

    static QString title();

signals:
    void suggestionChosen(const kanal16::study::Suggestion& suggestion);
    void courseRequested();
};

} // namespace kanal16::ui
