#include "ui/practice/practice_page.h"

#include "ui/panel/radio_panel.h"
#include "ui/practice/debrief_view.h"
#include "ui/practice/desk.h"
#include "ui/practice/task_card.h"

#include <QBoxLayout>
#include <QPushButton>
#include <QShortcut>
#include <QStackedWidget>

namespace kanal16::ui {
namespace {

constexpr int pageMargin = 10;
/// Time to read the last reply before the debrief takes its place.
constexpr std::chrono::seconds debriefDelay{4};

} // namespace

PracticePage::PracticePage(Session& session, QWidget* parent)
    : QWidget(parent), session_(session), task_(new TaskCard), desk_(new Desk(session)),
      debrief_(new DebriefView), stack_(new QStackedWidget) {
    stack_->addWidget(desk_);
    stack_->addWidget(debrief_);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(pageMargin, pageMargin, pageMargin, pageMargin);
    row->setSpacing(pageMargin);
    row->addWidget(task_);
    row->addWidget(stack_, 1);

    debriefTimer_.setSingleShot(true);
    debriefTimer_.setInterval(debriefDelay);
    connect(&debriefTimer_, &QTimer::timeout, this, &PracticePage::showDebrief);
    connect(debrief_, &DebriefView::backRequested, this, &PracticePage::showDesk);
    connect(debrief_, &DebriefView::retryRequested, this, &PracticePage::retryRequested);
    connect(debrief_, &DebriefView::nextRequested, this, &PracticePage::nextRequested);
    connect(debrief_, &DebriefView::referenceRequested, this, &PracticePage::referenceRequested);
    connect(desk_->addButton("finish", tr("Debrief"), tr("See how you did (Ctrl+D)")), &QPushButton::clicked,
            this, &PracticePage::showDebrief);
    connect(new QShortcut(Qt::CTRL | Qt::Key_D, desk_), &QShortcut::activated, this,
            &PracticePage::showDebrief);
    connect(&session_, &Session::started, this, &PracticePage::restart);
    connect(&session_, &Session::changed, this, &PracticePage::refresh);
}

QList<std::pair<QString, QString>> PracticePage::shortcuts() {
    return Desk::shortcuts() << std::pair(tr("Ctrl+D"), tr("Debrief"));
}

void PracticePage::restart() {
    debriefed_ = false;
    task_->showBriefing(session_.exercise().briefing());
    showDesk();
}

void PracticePage::setExplaining(bool explaining) {
    desk_->panel().setExplaining(explaining);
}

void PracticePage::setSoundMissing(bool missing) {
    desk_->setSoundMissing(missing);
}

void PracticePage::refresh() {
    task_->showProgress(session_.exercise());
    if (debriefed_ || !session_.isOver() || desk_->hasUnsentWords())
        debriefTimer_.stop();
    else if (!debriefTimer_.isActive())
        debriefTimer_.start();
}

void PracticePage::showDesk() {
    stack_->setCurrentIndex(0);
    desk_->setFocus();
    updateRunning();
}

void PracticePage::showDebrief() {
    session_.unkey();
    debriefed_ = session_.isOver();
    debriefTimer_.stop();
    const Exercise& exercise = session_.exercise();
    debrief_->showResult(exercise.result(), exercise.briefing().book.scale.passMark);
    stack_->setCurrentWidget(debrief_);
    debrief_->setFocus();
    updateRunning();
}

void PracticePage::updateRunning() {
    const bool visible = isVisible() && stack_->currentWidget() != debrief_;
    session_.setRunning(visible);
    emit radioVisible(visible);
}

void PracticePage::showEvent(QShowEvent*) {
    updateRunning();
}

void PracticePage::hideEvent(QHideEvent*) {
    updateRunning();
}

void PracticePage::resizeEvent(QResizeEvent*) {
    task_->setFixedWidth(std::clamp(width() / 4, 332, 440));
}

} // namespace kanal16::ui
