#include "app/window/header_bar.h"
#include "app/window/main_window.h"
#include "core/course/course.h"
#include "ui/course/course_page.h"
#include "ui/theme/theme.h"

#include <QStackedWidget>

#include <algorithm>

namespace kanal16 {

void MainWindow::askLearner(ui::LearnerForm::Purpose purpose, const study::Learner& learner) {
    std::vector<ui::ExamChoice> exams;
    exams.reserve(content_.catalogue.exams.size());
    for (const exam::Exam& each : content_.catalogue.exams)
        exams.push_back({each.id, each.title.in(language_), each.rules});
    auto* form = new ui::LearnerForm(purpose, learner, std::move(exams));
    form_ = form;
    pages_->addWidget(form);
    pages_->setCurrentWidget(form);
    header_->hide();
    voice_.attendDrill(false);
    setWindowTitle(QStringLiteral("Kanal16"));
    form->setFocus();

    // Queued, because each of them may replace the form.
    const auto on = [this, form](void (ui::LearnerForm::*signal)(), const std::function<void()>& work) {
        connect(
            form, signal, this,
            [still = form_, work] {
                if (still)
                    work();
            },
            Qt::QueuedConnection);
    };
    on(&ui::LearnerForm::accepted, [this] { acceptLearner(*form_); });
    on(&ui::LearnerForm::languageChosen, [this, purpose] {
        const study::Learner draft = form_->learner();
        rebuild(draft.language);
        askLearner(purpose, draft);
    });
    on(&ui::LearnerForm::cancelled, [this] {
        const Language own = keeper_.learner().language;
        own == language_ ? showPage(page_) : rebuild(own);
    });
}

void MainWindow::acceptLearner(ui::LearnerForm& form) {
    study::Notebook& notebook = keeper_.notebook();
    const study::Learner learner = form.learner();
    const bool changing = form.purpose() == ui::LearnerForm::Purpose::Change;
    const auto isNamesake = [&](const study::Learner& other) {
        return study::foldedName(other.name) == study::foldedName(learner.name);
    };
    const bool keepsName = changing && notebook.learner() && isNamesake(*notebook.learner());
    if (!keepsName && std::any_of(notebook.learners().begin(), notebook.learners().end(), isNamesake))
        return form.showProblem(tr("There is a learner of that name already."));
    try {
        if (changing && notebook.learner() && notebook.learner()->name != learner.name)
            notebook.rename(learner.name);
    } catch (const study::StoreError& error) {
        return form.showProblem(ui::qt(notebook.explain(error, language_)));
    }
    flow_.closeAttempt();
    notebook.open(learner);
    turnToLearner();
    if (changing)
        return;
    course().showNextLesson();
    if (const auto lessons = lessonsFor(notebook.syllabus().book(), content_.files, content_.library);
        !lessons.empty())
        practise(lessons.front().subject, notebook.syllabus().book().id,
                 {Origin::Lesson, Help::Guided, lessons.front().levels});
    remember();
}

void MainWindow::turnToLearner() {
    if (!keeper_.notebook().learner()) {
        // The settings must not keep what was deleted with the last learner.
        settings_.learner.clear();
        settings_.ownShip.reset();
    }
    const study::Learner learner = keeper_.learner();
    const Page page = page_;
    const Scenario& last = content_.library.scenario(session().assignment().scenario);
    const RuleBook& book = content_.library.bookFor(last, learner.rules);
    settings_.language = learner.language;
    settings_.ownShip = learner.ownShip;
    // Nothing of the last learner's stays on any page.
    build(learner.language);
    flow_.prepare(flow_.varied({last.id, book.id, session().assignment().radio, 0, language_}),
                  {Origin::List, settings_.help});
    if (!resumeExam())
        showPage(page == Page::Progress ? page : Page::Course);
    keeper_.reportTrouble();
    remember();
}

void MainWindow::keepOwnShip(const std::optional<Identity>& ship) {
    settings_.ownShip = ship;
    keeper_.change([&](study::Learner& learner) { learner.ownShip = ship; });
    remember();
}

} // namespace kanal16
