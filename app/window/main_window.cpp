#include "app/window/main_window.h"

#include "app/class_page/class_page.h"
#include "app/files/write_error.h"
#include "app/settings/data_folder.h"
#include "app/voice/microphone_button.h"
#include "app/window/header_bar.h"
#include "app/window/notice_bar.h"
#include "ui/course/course_page.h"
#include "ui/drill/drill_page.h"
#include "ui/exam/exam_page.h"
#include "ui/practice/desk.h"
#include "ui/practice/practice_page.h"
#include "ui/progress/progress_page.h"
#include "ui/reference/reference_page.h"
#include "ui/theme/announce.h"
#include "ui/theme/theme.h"

#include <QApplication>
#include <QBoxLayout>
#include <QMenu>
#include <QScreen>
#include <QStackedWidget>

#include <algorithm>
#include <utility>

namespace kanal16 {

MainWindow::MainWindow(const Content& content, Settings settings, const Assignment& first,
                       audio::Speaker& speaker, Opening opening)
    : content_(content), settings_(std::move(settings)), language_(first.language),
      speaker_(speaker), keeper_(content, settings_), flow_(content.library, keeper_),
      loudspeaker_(flow_.session(), speaker), voice_(speaker) {
    (new QVBoxLayout(this))->setContentsMargins({});
    ui::readCardsAloud(*this);
    speaker_.setMuted(!settings_.sound);
    session().setBackgroundTraffic(settings_.backgroundTraffic);
    const auto showProblem = [this](const QString& text) { notices_->showProblem(text); };
    connect(&session(), &ui::Session::happened, this, &MainWindow::forwardToPlotter);
    connect(&flow_, &PracticeFlow::starting, this, [this] { practice(); });
    connect(&flow_, &PracticeFlow::started, this, &MainWindow::showStarted);
    connect(&flow_, &PracticeFlow::returned, this, &MainWindow::returnTo);
    connect(&flow_, &PracticeFlow::problem, this, showProblem);
    connect(&voice_, &VoicePractice::problem, this, showProblem);
    connect(&voice_, &VoicePractice::notice, this,
            [this](const QString& text) { notices_->showNotice(text); });
    connect(&voice_, &VoicePractice::stateChanged, this, &MainWindow::tellPagesOfSound);
    connect(&speaker_, &audio::Speaker::availableChanged, this, [this](bool available) {
        if (practice_)
            practice_->desk().setSoundMissing(!available);
        tellPagesOfSound();
    });
    connect(&keeper_, &ProgressKeeper::learnerAdded, this,
            [this] { header_->showLearner(ui::qt(keeper_.learner().name)); });
    connect(&keeper_, &ProgressKeeper::troubled, this, [this](const study::StoreError& error) {
        notices_->showProblem(ui::qt(keeper_.notebook().explain(error, language_)) + u' ' +
                              tr("You can practise on, unsaved."));
    });
    build(first.language);
    resize(ui::usualWindow);
    restoreGeometry(settings_.geometry);
    try {
        opening == Opening::AsLeft ? openAsLeft(first) : flow_.start(first, {Origin::List, settings_.help});
    } catch (...) {
        delete whole_;
        throw;
    }
    keeper_.reportTrouble();
}

MainWindow::~MainWindow() {
    voice_.disconnect(this);
    // The pages use members, which would go before them.
    delete whole_;
}

void MainWindow::open() {
    constexpr int titleBarHeight = 32;
    const QSize room = screen()->availableSize().shrunkBy({0, titleBarHeight, 0, 0});
    const bool fits = room.expandedTo(size()) == room;
    fits || QGuiApplication::platformName() == u"offscreen" ? show() : showMaximized();
}

void MainWindow::build(Language language) {
    language_ = language;
    translation_.emplace(language);
    delete manual_;
    // A class goes on, whatever becomes of the other pages.
    if (class_ && class_->isInClass())
        class_->setParent(nullptr);
    delete whole_;

    auto* whole = new QWidget;
    auto* learners = new QMenu(whole);
    connect(learners, &QMenu::aboutToShow, this, [this, learners] { fillLearnerMenu(*learners); });
    header_ = new HeaderBar(new MicrophoneButton(voice_), learners, buildSettingsMenu(whole));
    header_->showLearner(ui::qt(keeper_.learner().name));
    notices_ = new NoticeBar;
    pages_ = new QStackedWidget;
    if (class_) {
        pages_->addWidget(class_);
        class_->renew(language);
        class_->suggest(ui::qt(keeper_.learner().name), session().assignment());
    }
    auto* column = new QVBoxLayout(whole);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(0);
    column->addWidget(header_);
    column->addWidget(notices_);
    column->addWidget(pages_, 1);
    whole_ = fittedToScreen(whole);
    layout()->addWidget(whole_);
    whole_->show();
    connect(header_, &HeaderBar::pageChosen, this, [this](Page page) {
        drillOrigin_ = Origin::List;
        if (page == Page::Drills)
            drills().setRuleBook(session().assignment().rules);
        page == Page::Reference ? showReference(session().assignment().rules, {}) : showPage(page);
    });
}

void MainWindow::rebuild(Language language) {
    flow_.closeAttempt();
    const Page page = page_;
    Assignment again = session().assignment();
    if (language != language_)
        settings_.language = language;
    again.language = language;
    build(language);
    flow_.prepare(again, flow_.purpose());
    page == Page::Reference ? showReference(again.rules, {}) : showPage(page);
}

void MainWindow::openAsLeft(const Assignment& last) {
    const study::Notebook& notebook = keeper_.notebook();
    const bool firstStart = !notebook.learner() && !notebook.trouble();
    const auto left = fromName<Page>(settings_.page);
    // With its page there, the exercise need not begin again when it comes into view.
    if (left == Page::Practice && !firstStart)
        practice();
    flow_.prepare(flow_.varied(last), {Origin::List, settings_.help});
    if (firstStart) {
        study::Learner newcomer = keeper_.learner();
        newcomer.name.clear();
        newcomer.language = language_;
        // The usual English book is that of the Swiss exam, which few who start in English sit.
        if (newcomer.rules == usualRules(Language::English))
            newcomer.exam = newcomer.rules = "uk-src";
        return askLearner(ui::LearnerForm::Purpose::FirstStart, newcomer);
    }
    if (!resumeExam())
        showPage(left == Page::Practice || left == Page::Class ? *left : Page::Course);
}

QWidget* MainWindow::widgetOf(Page page) {
    switch (page) {
    case Page::Course:
        return &course();
    case Page::Drills:
        return &drills();
    case Page::Exam:
        return &exam();
    case Page::Progress:
        return &progress();
    case Page::Reference:
        return &reference();
    case Page::Class:
        return &classPage();
    case Page::Practice:
        break;
    }
    return &practice();
}

void MainWindow::showPage(Page page) {
    if (page == Page::Practice && !flow_.isOnPage())
        return flow_.start(session().assignment(), flow_.purpose());
    if (page != Page::Practice && page_ == Page::Practice && (page == Page::Progress || session().isOver()))
        flow_.record();
    if (std::exchange(page_, page) != page)
        voice_.stop();
    if (form_)
        form_->deleteLater();
    QWidget* widget = widgetOf(page);
    pages_->setCurrentWidget(widget);
    header_->show();
    header_->showPage(page);
    lendMicrophone();
    tellPagesOfSound();
    widget->setFocus();
    const Assignment& task = session().assignment();
    setWindowTitle(page != Page::Practice
                       ? QStringLiteral("Kanal16")
                       : tr("%1 (seed %2) – Kanal16")
                             .arg(ui::qt(content_.library.scenario(task.scenario).title.in(language_)),
                                  QString::number(task.seed)));
}

void MainWindow::showStarted() {
    // The last exercise's alarm must not sound on into this one.
    loudspeaker_.setActive(false);
    showPage(Page::Practice);
    showRadio(session(), loudspeaker_, true);
}

void MainWindow::showRadio(ui::Session& session, Loudspeaker& loudspeaker, bool visible) {
    if (!visible && radioInView_ != &session)
        return;
    radioInView_ = visible ? &session : nullptr;
    loudspeaker.setActive(visible);
    voice_.attend(visible ? &session : nullptr);
}

void MainWindow::lendMicrophone() {
    voice_.attendDrill(page_ == Page::Drills || isInExam() ||
                       (page_ == Page::Class && class_ && class_->isInClass()));
}

void MainWindow::tellPagesOfSound() {
    const auto tell = [this](auto& page) {
        page.setVoiceAvailable(voice_.isVoiceOn());
        page.setSoundAvailable(voice_.canSpeak());
        page.setCaptions(settings_.captions);
    };
    if (drills_)
        tell(*drills_);
    if (exam_)
        tell(*exam_);
}

void MainWindow::sendNmeaTo(const std::string& target) {
    nmea_ = target.empty() ? nullptr : std::make_unique<network::NmeaOutput>(target);
}

void MainWindow::forwardToPlotter(const Event& event) {
    const auto* call = std::get_if<event::Dsc>(&event.what);
    if (nmea_ && call && call->concernsLearner && !nmea_->send(call->call))
        notices_->showNotice(tr("The NMEA sentence could not be sent: %1").arg(ui::qt(nmea_->problem())));
}

void MainWindow::remember() {
    const Assignment& assignment = session().assignment();
    settings_.scenario = assignment.scenario;
    settings_.rules = assignment.rules;
    settings_.radio = assignment.radio;
    if (keeper_.notebook().learner())
        settings_.learner = keeper_.learner().name;
    settings_.page =
        nameOf(page_ == Page::Practice && flow_.purpose().origin != Origin::List ? Page::Course : page_);
    settings_.geometry = window()->saveGeometry();
    try {
        settings_.save();
    } catch (const WriteError& error) {
        if (!std::exchange(toldOfUnsavedSettings_, true))
            notices_->showNotice(tr("Your settings cannot be saved in %1: %2. You can practise all the same.")
                                     .arg(dataFolder(), error.reason()));
    }
}

/// Qt would stop at a page, hand the focus to that page's main control, and so skip all that lies before it.
bool MainWindow::focusNextPrevChild(bool next) {
    QWidget* const start = focusWidget() ? focusWidget() : this;
    const auto after = [next](const QWidget* widget) {
        return next ? widget->nextInFocusChain() : widget->previousInFocusChain();
    };
    for (QWidget* widget = after(start); widget != start; widget = after(widget)) {
        if ((widget->focusPolicy() & Qt::TabFocus) && !widget->focusProxy() && widget->isVisible() &&
            widget->isEnabled() && widget->window() == window()) {
            window()->setAttribute(Qt::WA_KeyboardFocusChange);
            widget->setFocus(next ? Qt::TabFocusReason : Qt::BacktabFocusReason);
            return true;
        }
    }
    return false;
}

void MainWindow::closeEvent(QCloseEvent*) {
    flow_.record();
    remember();
}

} // namespace kanal16
