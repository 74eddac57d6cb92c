#include "ui/exam/replay_view.h"

#include "ui/exam/page_parts.h"
#include "ui/practice/desk.h"
#include "ui/practice/task_card.h"
#include "ui/theme/theme.h"

#include <QBoxLayout>
#include <QGridLayout>
#include <QLabel>
#include <QPushButton>

namespace kanal16::ui {

ReplayView::ReplayView(Session& session, const Journal& journal, const QString& title, QWidget* parent)
    : QWidget(parent), session_(session) {
    auto* card = new TaskCard;
    auto* desk = new Desk(session);
    QLabel* state = plainLabel({}, "muted");
    QPushButton* again = namedButton("replay-again", tr("From the start"));
    QPushButton* back = namedButton("back-to-report", tr("Back to the report"), "primary");
    state->setObjectName(QStringLiteral("replay-state"));
    state->setWordWrap(false);
    card->setFixedWidth(332);
    auto* bar = new QHBoxLayout;
    bar->addWidget(parts::text(title, "strong"), 1);
    bar->addWidget(state);
    bar->addWidget(again);
    bar->addWidget(back);
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(10, 10, 10, 10);
    grid->setSpacing(10);
    grid->addWidget(card, 0, 0, 2, 1);
    grid->addLayout(bar, 0, 1);
    grid->addWidget(desk, 1, 1);
    grid->setRowStretch(1, 1);
    setFocusProxy(back);

    connect(&session, &Session::started, this, [this, card, state] {
        card->showBriefing(session_.exercise().briefing());
        state->setText(tr("Replaying…"));
    });
    connect(&session, &Session::changed, this, [this, card] { card->showProgress(session_.exercise()); });
    connect(&session, &Session::replayEnded, this, [state] { state->setText(tr("The replay has ended.")); });
    connect(again, &QPushButton::clicked, this, [this, journal] { session_.replay(journal); });
    connect(back, &QPushButton::clicked, this, &ReplayView::backRequested);
    session.replay(journal);
}

void ReplayView::showEvent(QShowEvent*) {
    session_.setRunning(true);
    emit radioVisible(true);
}

void ReplayView::hideEvent(QHideEvent*) {
    session_.setRunning(false);
    emit radioVisible(false);
}

} // namespace kanal16::ui
