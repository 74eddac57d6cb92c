#include "app/window/main_window.h"

#include "app/storage/content_folders.h"
#include "app/window/dialogs.h"
#include "app/window/header_bar.h"
#include "ui/practice/practice_page.h"
#include "ui/reference/reference_page.h"
#include "ui/theme/theme.h"

#include <QApplication>
#include <QBoxLayout>
#include <QMenu>
#include <QRandomGenerator>
#include <QStackedWidget>
#include <QStatusBar>

#include <algorithm>
#include <utility>

namespace kanal16 {

constexpr int noticeMillis = 10'000;

Seed freshSeed() {
    return QRandomGenerator::global()->bounded(1U, 100'000U);
}

MainWindow::MainWindow(const Library& library, Settings settings, const Assignment& first,
                       audio::Speaker& speaker)
    : library_(library), settings_(std::move(settings)), speaker_(speaker), session_(library),
      loudspeaker_(session_, speaker) {
    speaker_.setMuted(!settings_.sound);
    session_.setBackgroundTraffic(settings_.backgroundTraffic);
    connect(&session_, &ui::Session::happened, this, &MainWindow::forwardToPlotter);
    build(first.language);
    start(first);
    resize(1280, 720);
    restoreGeometry(settings_.geometry);
}

MainWindow::~MainWindow() {
    // The pages use the session, which as a member would go before them.
    delete takeCentralWidget();
}

void MainWindow::build(Language language) {
    QApplication::removeTranslator(&translator_);
    if (language == Language::German && translator_.load(QStringLiteral(":/i18n/kanal16_de.qm")))
        QApplication::installTranslator(&translator_);
    delete takeCentralWidget();

    auto* whole = new QWidget;
    header_ = new HeaderBar(library_, language, buildSettingsMenu(whole, language));
    practice_ = new ui::PracticePage(session_);
    reference_ = nullptr;
    pages_ = new QStackedWidget;
    pages_->addWidget(practice_);
    auto* column = new QVBoxLayout(whole);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(0);
    column->addWidget(header_);
    column->addWidget(pages_, 1);
    setCentralWidget(whole);

    connect(header_, &HeaderBar::pageChosen, this,
            [this](bool reference) { reference ? showReference({}) : showPractice(); });
    connect(header_, &HeaderBar::exerciseChosen, this, &MainWindow::choose);
    connect(header_, &HeaderBar::explainToggled, practice_, &ui::PracticePage::setExplaining);
    connect(practice_, &ui::PracticePage::retryRequested, this, [this] { start(session_.assignment()); });
    connect(practice_, &ui::PracticePage::nextRequested, this, &MainWindow::startNext);
    connect(practice_, &ui::PracticePage::referenceRequested, this, &MainWindow::showReference);
    connect(practice_, &ui::PracticePage::radioVisible, &loudspeaker_, &Loudspeaker::setActive);
    connect(&speaker_, &audio::Speaker::availableChanged, practice_,
            [this](bool available) { practice_->setSoundMissing(!available); });
}

QMenu* MainWindow::buildSettingsMenu(QWidget* owner, Language language) {
    auto* menu = new QMenu(owner);
    const auto addCommand = [&](const QString& text, const QKeySequence& keys,
                                const std::function<void()>& command) {
        owner->addAction(menu->addAction(text, keys, this, command));
    };
    const auto addSwitch = [&](const QString& text, bool Settings::*setting,
                               const std::function<void(bool)>& apply) {
        QAction* action = menu->addAction(text, this, [this, setting, apply](bool on) {
            apply(settings_.*setting = on);
            remember();
        });
        action->setCheckable(true);
        action->setChecked(settings_.*setting);
    };
    addCommand(tr("Try again"), Qt::CTRL | Qt::Key_R, [this] { start(session_.assignment()); });
    addCommand(tr("Next task"), Qt::CTRL | Qt::Key_N, [this] { startNext(); });
    menu->addSeparator();
    addSwitch(tr("Sound"), &Settings::sound, [this](bool on) { speaker_.setMuted(!on); });
    addSwitch(tr("Background traffic"), &Settings::backgroundTraffic,
              [this](bool on) { session_.setBackgroundTraffic(on); });
    addCommand(tr("NMEA output…"), {}, [this] {
        if (const auto target = Dialogs::askNmeaTarget(this, nmea_ ? nmea_->target().text() : "")) {
            sendNmeaTo(settings_.nmeaTarget = *target);
            remember();
        }
    });
    const Language other = language == Language::German ? Language::English : Language::German;
    // Queued, because the new language replaces the very menu that asks for it.
    connect(
        menu->addAction(other == Language::German ? QStringLiteral("Deutsch") : QStringLiteral("English")),
        &QAction::triggered, this,
        [this, other] {
            Assignment again = session_.assignment();
            settings_.language = again.language = other;
            build(other);
            start(again);
            remember();
        },
        Qt::QueuedConnection);
    menu->addSeparator();
    addCommand(tr("Keyboard"), Qt::Key_F1, [this] { Dialogs::showShortcuts(this); });
    addCommand(tr("About Kanal16"), {}, [this] { Dialogs::showAbout(this); });
    return menu;
}

void MainWindow::start(Assignment assignment) {
    assignment.radio = library_.radio(assignment.radio).id;
    loudspeaker_.setActive(false);
    showPractice();
    session_.start(assignment);
    loudspeaker_.setActive(true);
    header_->showAssignment(assignment);
    setWindowTitle(tr("%1 (seed %2) – Kanal16")
                       .arg(ui::qt(library_.scenario(assignment.scenario).title.in(assignment.language)),
                            QString::number(assignment.seed)));
}

void MainWindow::choose(const std::string& scenario, const std::string& rules, const std::string& radio) {
    const Assignment last = session_.assignment();
    const RuleBook& book = library_.books.book(rules);
    const auto suited = [&](const Scenario& candidate) { return candidate.suits(book); };
    const auto fallback = std::find_if(library_.scenarios.begin(), library_.scenarios.end(), suited);
    if (fallback == library_.scenarios.end()) {
        header_->showAssignment(last);
        statusBar()->showMessage(tr("No task can be played by that rule book."), noticeMillis);
        return;
    }
    const bool sameStory = scenario == last.scenario && (rules != last.rules || radio != last.radio);
    start({suited(library_.scenario(scenario)) ? scenario : fallback->id, rules, radio,
           sameStory ? last.seed : freshSeed(), last.language});
    remember();
}

void MainWindow::startNext() {
    Assignment next = session_.assignment();
    const auto& scenarios = library_.scenarios;
    auto index = static_cast<std::size_t>(&library_.scenario(next.scenario) - scenarios.data());
    do {
        index = (index + 1) % scenarios.size();
    } while (!scenarios[index].suits(library_.books.book(next.rules)));
    next.scenario = scenarios[index].id;
    next.seed = freshSeed();
    start(next);
    remember();
}

void MainWindow::showPractice() {
    pages_->setCurrentWidget(practice_);
    header_->showPage(false);
}

void MainWindow::showReference(const std::string& procedure) {
    const Briefing& briefing = session_.exercise().briefing();
    if (!reference_) {
        reference_ = new ui::ReferencePage(library_.books, briefing.language);
        pages_->addWidget(reference_);
        connect(reference_, &ui::ReferencePage::ownShipChanged, this, [this](const Identity& ship) {
            settings_.ownShip = ship.name.empty() ? std::nullopt : std::optional(ship);
            remember();
        });
    }
    const auto spoken = std::find_if(briefing.goals.begin(), briefing.goals.end(),
                                     [](const Goal& goal) { return goal.deed == Deed::Say; });
    const QSignalBlocker unedited(reference_);
    // Never the exercise's made-up ship: the card ends up beside a real radio.
    if (settings_.ownShip)
        reference_->setOwnShip(*settings_.ownShip);
    reference_->showProcedure(briefing.book.id, !procedure.empty() || spoken == briefing.goals.end()
                                                    ? procedure
                                                    : spoken->procedure);
    pages_->setCurrentWidget(reference_);
    header_->showPage(true);
}

void MainWindow::sendNmeaTo(const std::string& target) {
    nmea_ = target.empty() ? nullptr : std::make_unique<network::NmeaOutput>(target);
}

void MainWindow::forwardToPlotter(const Event& event) {
    const auto* call = std::get_if<event::Dsc>(&event.what);
    if (nmea_ && call && call->concernsLearner && !nmea_->send(call->call))
        statusBar()->showMessage(tr("The NMEA sentence could not be sent: %1").arg(ui::qt(nmea_->problem())),
                                 noticeMillis);
}

void MainWindow::remember() {
    const Assignment& assignment = session_.assignment();
    settings_.scenario = assignment.scenario;
    settings_.rules = assignment.rules;
    settings_.radio = assignment.radio;
    settings_.geometry = saveGeometry();
    if (!settings_.save() && !std::exchange(toldOfUnsavedSettings_, true))
        statusBar()->showMessage(
            tr("Your settings cannot be saved in %1. You can practise all the same.").arg(dataFolder()),
            noticeMillis);
}

void MainWindow::closeEvent(QCloseEvent*) {
    remember();
}

} // namespace kanal16
