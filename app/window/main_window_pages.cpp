#include "app/window/main_window.h"
#include "app/window/notice_bar.h"
#include "core/content/input_error.h"
#include "core/study/from_drill.h"
#include "ui/course/course_page.h"
#include "ui/drill/drill_page.h"
#include "ui/exam/exam_page.h"
#include "ui/practice/debrief_view.h"
#include "ui/practice/desk.h"
#include "ui/practice/practice_page.h"
#include "ui/progress/progress_page.h"
#include "ui/reference/reference_page.h"
#include "ui/theme/theme.h"

#include <QStackedWidget>

#include <algorithm>

namespace kanal16 {

ui::PracticePage& MainWindow::practice() {
    if (practice_)
        return *practice_;
    practice_ = new ui::PracticePage(content_.library, language_, session(), pages_);
    pages_->addWidget(practice_);
    practice_->desk().setSoundMissing(speaker_.hasFailed());
    flow_.attach(*practice_);
    const ui::DebriefView* debrief = &practice_->debrief();
    connect(practice_, &ui::PracticePage::radioVisible, this,
            [this](bool visible) { showRadio(session(), loudspeaker_, visible); });
    connect(debrief, &ui::DebriefView::referenceRequested, this,
            [this](const std::string& procedure) { showReference(session().assignment().rules, procedure); });
    connect(debrief, &ui::DebriefView::playRequested, this,
            [this](const Clip& clip) { voice_.play(session(), clip.take, clip.start, clip.end); });
    connect(debrief, &ui::DebriefView::keepRequested, this,
            [this] { voice_.saveRecordings(session(), this); });
    connect(&flow_, &PracticeFlow::chosen, practice_, [this] {
        if (flow_.purpose().origin == Origin::List)
            settings_.help = flow_.purpose().help;
        // An exam that is sat by several cards goes by the one that the learner practises with.
        const std::string& rules = session().assignment().rules;
        const exam::Exam* aim = keeper_.notebook().syllabus().exam();
        if (aim && std::count(aim->rules.begin(), aim->rules.end(), rules) > 0)
            keeper_.change([&](study::Learner& learner) { learner.rules = rules; });
        remember();
    });
    return *practice_;
}

ui::CoursePage& MainWindow::course() {
    if (course_)
        return *course_;
    course_ = new ui::CoursePage(content_.files, content_.library, keeper_.notebook(), language_, pages_);
    pages_->addWidget(course_);
    // Within a day's work the course goes on; a new day begins with what is due.
    const auto& days = keeper_.notebook().summary().latestDays;
    days.empty() || days.back().day == keeper_.notebook().today() ? course_->showNextLesson()
                                                                  : course_->showToday();
    const auto book = [this] { return keeper_.notebook().syllabus().book().id; };
    connect(course_, &ui::CoursePage::lessonChosen, this, [this, book](const Lesson& lesson, Help help) {
        practise(lesson.subject, book(), {Origin::Lesson, help, lesson.levels});
    });
    connect(course_, &ui::CoursePage::demonstrationRequested, this, [this, book](const Lesson& lesson) {
        flow_.demonstrate(
            flow_.varied({lesson.subject.id, book(), session().assignment().radio, 0, language_}),
            {Origin::Lesson, lesson.nextLevel(keeper_.notebook().summary()).value_or(Help::Alone),
             lesson.levels});
    });
    connect(course_, &ui::CoursePage::suggestionChosen, this, [this](const study::Suggestion& next) {
        practise(next.subject, next.rules, {Origin::Today, next.help});
    });
    return *course_;
}

ui::DrillPage& MainWindow::drills() {
    if (!drills_) {
        drills_ = new ui::DrillPage(content_.catalogue.material, language_);
        pages_->addWidget(drills_);
        lendVoiceTo(*drills_);
        const auto rounds = keeper_.notebook().history({.activity = study::Activity::Drill, .limit = 200});
        for (auto round = rounds.rbegin(); round != rounds.rend(); ++round) {
            if (const auto kind = fromName<drill::Drill>(round->subject.id))
                drills_->setLastRound(*kind, round->score, round->passed);
        }
        connect(drills_, &ui::DrillPage::captionsChosen, this,
                [this](bool wanted) { settings_.captions = wanted; });
        connect(drills_, &ui::DrillPage::left, this,
                [this] { returnTo(std::exchange(drillOrigin_, Origin::List)); });
        connect(drills_, &ui::DrillPage::finished, this,
                [this](const drill::Result& result, const drill::Journal& journal) {
                    keeper_.record(study::attemptOf(journal, result, content_.library.books.phrases()));
                });
    }
    return *drills_;
}

ui::ProgressPage& MainWindow::progress() {
    if (progress_)
        return *progress_;
    progress_ = new ui::ProgressPage(keeper_.notebook(), language_);
    pages_->addWidget(progress_);
    connect(progress_, &ui::ProgressPage::practiceRequested, this, [this](const study::Suggestion& next) {
        practise(next.subject, next.rules, {Origin::Progress, next.help});
    });
    connect(progress_, &ui::ProgressPage::replayRequested, &flow_, &PracticeFlow::replay);
    connect(progress_, &ui::ProgressPage::drillReplayRequested, this,
            [this](const drill::Journal&, const drill::Result& result) {
                drillOrigin_ = Origin::Progress;
                showPage(Page::Drills);
                drills().showResult(result);
            });
    connect(progress_, &ui::ProgressPage::reportRequested, this, [this](const exam::Report& report) {
        showPage(Page::Exam);
        exam().showReport(report);
    });
    connect(progress_, &ui::ProgressPage::newLearnerRequested, this, [this] {
        askLearner(ui::LearnerForm::Purpose::NewLearner, {"", keeper_.learner().exam, "", language_});
    });
    connect(progress_, &ui::ProgressPage::learnerChanged, &flow_, &PracticeFlow::dropAttempt);
    // Queued, because the page that sends it is replaced.
    connect(progress_, &ui::ProgressPage::learnerChanged, this, &MainWindow::turnToLearner,
            Qt::QueuedConnection);
    return *progress_;
}

ui::ReferencePage& MainWindow::reference() {
    if (reference_)
        return *reference_;
    reference_ = new ui::ReferencePage(content_.library.books, language_);
    pages_->addWidget(reference_);
    // Never the exercise's made-up ship: the card ends up beside a real radio.
    if (const auto ship = keeper_.learner().ownShip)
        reference_->setOwnShip(*ship);
    connect(reference_, &ui::ReferencePage::ownShipChanged, this, [this](const Identity& ship) {
        keepOwnShip(ship.name.empty() ? std::nullopt : std::optional(ship));
    });
    return *reference_;
}

void MainWindow::showReference(const std::string& rules, const std::string& procedure) {
    const auto& goals = session().exercise().briefing().goals;
    const auto spoken =
        std::find_if(goals.begin(), goals.end(), [](const Goal& goal) { return goal.deed == Deed::Say; });
    reference().showProcedure(rules,
                              !procedure.empty() || spoken == goals.end() ? procedure : spoken->procedure);
    showPage(Page::Reference);
}

void MainWindow::practise(const study::Subject& subject, const std::string& rules,
                          const PracticeFlow::Purpose& purpose) {
    const Library& library = content_.library;
    try {
        if (subject.activity == study::Activity::Scenario) {
            const RuleBook& book = library.bookFor(library.scenario(subject.id), rules);
            flow_.start(flow_.varied({subject.id, book.id, session().assignment().radio, 0, language_}),
                        purpose);
        } else if (subject.activity == study::Activity::Exam) {
            showPage(Page::Exam);
            exam().suggest(rules, session().assignment().radio);
            exam().showChooser();
        } else if (const auto kind = fromName<drill::Drill>(subject.id)) {
            drillOrigin_ = purpose.origin;
            showPage(Page::Drills);
            drills().setRuleBook(rules);
            drills().start(*kind, freshSeed());
        }
    } catch (const InputError& error) {
        // A stored report may name content that a school has removed since.
        notices_->showProblem(ui::qt(error.what()));
    }
}

void MainWindow::returnTo(Origin origin) {
    switch (origin) {
    case Origin::List:
        return;
    case Origin::Progress:
        return showPage(Page::Progress);
    case Origin::Report:
        return showPage(Page::Exam);
    case Origin::Lesson:
        course().moveOn();
        break;
    case Origin::Today:
        course().showToday();
        break;
    }
    showPage(Page::Course);
}

} // namespace kanal16
