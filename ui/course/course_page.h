#pragma once

#include "core/course/course.h"
#include "core/study/notebook.h"

#include <QWidget>

class QBoxLayout;
class QListWidget;

namespace kanal16::ui {

/// Today's practice and the lessons, with how far the learner has come in each.
class CoursePage : public QWidget {
    Q_OBJECT

public:
    /// All three must outlive it.
    CoursePage(const ContentFiles& files, const Library& library, const study::Notebook& notebook,
               Language language, QWidget* parent = nullptr);

    void showToday();
    /// The first that is not done, or today's practice when all are.
    void showNextLesson();
    /// Stays on the open lesson until it is done.
    void moveOn();

signals:
    void lessonChosen(const kanal16::Lesson& lesson, kanal16::Help help);
    void demonstrationRequested(const kanal16::Lesson& lesson);
    void suggestionChosen(const kanal16::study::Suggestion& suggestion);

protected:
    void showEvent(QShowEvent* event) override;

private:
    /// Null for today's practice.
    const Lesson* openLesson() const;
    void open(const Lesson* lesson);
    void listLessons();
    void showSheet();

    const ContentFiles& files_;
    const Library& library_;
    const study::Notebook& notebook_;
    Language language_;
    const RuleBook* book_ = nullptr;
    std::vector<Lesson> lessons_;
    std::string openId_;
    QListWidget* contents_;
    QBoxLayout* row_;
    QWidget* sheet_ = nullptr;
};

} // namespace kanal16::ui
