#pragma once

#include "core/course/course.h"

#include <QWidget>

class QLayout;

namespace kanal16::ui {

/// A lesson's text, its calls as form and example, and a button for each level of help.
class LessonView : public QWidget {
    Q_OBJECT

public:
    /// `example` is the exercise from which the worked calls are taken.
    LessonView(const Lesson& lesson, const study::Summary& summary, const Library& library,
               const Assignment& example, QWidget* parent = nullptr);

signals:
    void levelChosen(kanal16::Help help);
    void demonstrationRequested();

private:
    QLayout* levelButtons(const Lesson& lesson, const study::Summary& summary);
};

} // namespace kanal16::ui
