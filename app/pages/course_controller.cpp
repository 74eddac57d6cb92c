#include "app/pages/course_controller.h"

#include "ui/course/course_page.h"

namespace kanal16 {

ui::CoursePage& CourseController::view() {
    return static_cast<ui::CoursePage&>(widget());
}

QWidget* CourseController::makeView(QWidget* parent) {
    return new ui::CoursePage(services_.content.files, services_.content.library, services_.keeper.notebook(),
                              services_.language(), parent);
}

void CourseController::wireView() {
    followLearner();
    const study::Notebook& notebook = services_.keeper.notebook();
    wire(&view(), &ui::CoursePage::lessonChosen, [this, &notebook](const Lesson& lesson, Help help) {
        navigator_.practise(lesson.subject, notebook.syllabus().book().id,
                            {Origin::Lesson, help, lesson.levels});
    });
    wire(&view(), &ui::CoursePage::demonstrationRequested, [this, &notebook](const Lesson& lesson) {
        PracticeFlow& flow = services_.flow;
        flow.demonstrate(
            flow.varied({lesson.subject.id, notebook.syllabus().book().id, services_.task().radio, 0,
                         services_.language()}),
            {Origin::Lesson, lesson.nextLevel(notebook.summary()).value_or(Help::Alone), lesson.levels});
    });
    wire(&view(), &ui::CoursePage::suggestionChosen, [this](const study::Suggestion& next) {
        navigator_.practise(next.subject, next.rules, {Origin::Today, next.help});
    });
}

void CourseController::followLearner() {
    // Within a day's work the course goes on; a new day begins with what is due.
    const study::Notebook& notebook = services_.keeper.notebook();
    const auto& days = notebook.summary().latestDays;
    days.empty() || days.back().day == notebook.today() ? view().showNextLesson() : view().showToday();
}

void CourseController::beginFirstLesson() {
    const RuleBook& book = services_.keeper.notebook().syllabus().book();
    const auto lessons = lessonsFor(book, services_.content.files, services_.content.library);
    if (!lessons.empty())
        navigator_.practise(lessons.front().subject, book.id,
                            {Origin::Lesson, Help::Guided, lessons.front().levels});
}

void CourseController::moveOn() {
    view().moveOn();
    navigator_.show(page);
}

void CourseController::showToday() {
    view().showToday();
    navigator_.show(page);
}

} // namespace kanal16
