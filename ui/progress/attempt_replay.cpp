#include "ui/progress/attempt_replay.h"

#include "core/content/by_id.h"
#include "core/content/input_error.h"
#include "ui/practice/debrief_view.h"
#include "ui/practice/desk.h"
#include "ui/practice/replay_view.h"

#include <QPushButton>
#include <QShortcut>

namespace kanal16::ui {

bool canBeSetAgain(const Library& library, const Assignment& assignment) {
    try {
        return !Briefing(library, assignment).scenario.id.empty();
    } catch (const InputError&) {
        return false;
    }
}

AttemptReplay::AttemptReplay(Session& session, const RadioRecord& record, const QString& title,
                             QWidget* parent)
    : QStackedWidget(parent) {
    const Library& library = session.library();
    const Assignment& assignment = record.journal.assignment;
    auto* replay = new ReplayView(session, record, title, tr("Back to your progress"));
    auto* debrief = new DebriefView;
    const Recording& recording = replay->recording();
    debrief->setContentsMargins(10, 10, 10, 10);
    debrief->setNextText(tr("Back to your progress"));
    debrief->showResult(
        record.result, {&library.books.phrases(), assignment.language, recording.passMark, recording.lesson});
    debrief->setRetryOffered(canBeSetAgain(library, assignment));
    addWidget(replay);
    addWidget(debrief);
    setFocusProxy(replay);

    const auto showDebrief = [this, debrief] { turnTo(debrief); };
    connect(replay->desk().addButton("stored-debrief", tr("Debrief"), tr("See how you did (Ctrl+D)")),
            &QPushButton::clicked, this, showDebrief);
    connect(new QShortcut(Qt::CTRL | Qt::Key_D, replay), &QShortcut::activated, this, showDebrief);
    connect(replay, &ReplayView::radioVisible, this, &AttemptReplay::radioVisible);
    connect(replay, &ReplayView::backRequested, this, &AttemptReplay::backRequested);
    connect(debrief, &DebriefView::nextRequested, this, &AttemptReplay::backRequested);
    connect(debrief, &DebriefView::backRequested, this, [this, replay] { turnTo(replay); });
    connect(debrief, &DebriefView::retryRequested, this,
            [this, assignment] { emit retryRequested(assignment); });
    const RuleBook* book = findById(library.books.all(), assignment.rules);
    connect(debrief, &DebriefView::referenceRequested, this,
            [this, rules = book ? book->id : usualRules(assignment.language)](const std::string& procedure) {
                emit referenceRequested(rules, procedure);
            });
}

void AttemptReplay::turnTo(QWidget* view) {
    setCurrentWidget(view);
    setFocusProxy(view);
    view->setFocus();
}

} // namespace kanal16::ui
