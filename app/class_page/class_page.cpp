#include "app/class_page/class_page.h"

#include "app/class_page/attending.h"
#include "app/class_page/presenting.h"
#include "app/class_page/teaching.h"
#include "core/exam/paper_code.h"
#include "ui/classroom/class_replay.h"
#include "ui/classroom/lobby.h"
#include "ui/theme/dispose.h"
#include "ui/theme/fresh_seed.h"
#include "ui/theme/question.h"
#include "ui/theme/theme.h"

#include <algorithm>
#include <utility>

namespace kanal16 {

ClassPage::ClassPage(const exam::Catalogue& catalogue, Language language, VoicePractice& voice,
                     audio::Speaker& speaker, QWidget* parent)
    : QStackedWidget(parent), catalogue_(catalogue), language_(language), voice_(voice), speaker_(speaker) {
    renew(language);
}

ClassPage::~ClassPage() {
    // It reads the server's room.
    ui::dispose(teaching_);
}

void ClassPage::renew(Language language) {
    language_ = language;
    const bool wasInView = currentWidget() == lobby_;
    ui::dispose(std::exchange(lobby_, new ui::Lobby(catalogue_.library, language)));
    addWidget(lobby_);
    if (wasInView)
        turnToLobby();
    connect(lobby_, &ui::Lobby::searchRequested, this, &ClassPage::search);
    connect(lobby_, &ui::Lobby::joinRequested, this, &ClassPage::join);
    connect(lobby_, &ui::Lobby::reviewRequested, this, &ClassPage::review);
    connect(lobby_, &ui::Lobby::resumeRequested, this,
            [this](const QString& path, bool onNetwork) { host(path, onNetwork); });
    connect(lobby_, &ui::Lobby::startRequested, this, [this](classroom::Setup setup, bool onNetwork) {
        setup.seed = ui::freshSeed();
        host(setup, onNetwork);
    });
    connect(lobby_, &ui::Lobby::demonstrationRequested, this, [this](Assignment assignment) {
        assignment.seed = ui::freshSeed();
        attempt([&] { presentAloud(catalogue_.library, assignment, voice_, speaker_, this); });
    });
}

void ClassPage::suggest(const QString& learner, const Assignment& assignment) {
    lobby_->suggest(learner, assignment);
}

void ClassPage::attempt(const std::function<void()>& step) {
    try {
        step();
    } catch (const InputError& error) {
        emit problem(ui::qt(error.what()));
    }
}

void ClassPage::turnTo(QWidget* view) {
    if (indexOf(view) < 0)
        addWidget(view);
    setCurrentWidget(view);
    setFocusProxy(view);
    if (isVisible())
        view->setFocus();
    emit inClassChanged();
}

void ClassPage::turnToLobby() {
    const QLocale locale(language_ == Language::German ? QLocale::German : QLocale::English,
                         QLocale::AnyCountry);
    std::vector<ui::Lobby::EarlierClass> earlier;
    for (const classroom::StoredClass& stored : classroom::storedClasses()) {
        if (!stored.running || stored.ended)
            earlier.push_back({stored.path,
                               ui::qt(stored.setup.name) + QStringLiteral(" · ") +
                                   locale.toString(stored.began, QStringLiteral("d MMM, HH:mm")),
                               !stored.ended});
    }
    lobby_->showEarlierClasses(earlier);
    turnTo(lobby_);
}

void ClassPage::search() {
    auto* finder = new classroom::Finder(classroom::Finder::nearby(), classroom::usualPort, lobby_);
    lobby_->showJoining(tr("Looking…"));
    auto* patience = new QTimer(finder);
    patience->callOnTimeout(lobby_, [this] {
        if (!isInClass())
            lobby_->showJoining(tr(
                "No class answered. Some networks do not pass the question on: type the address instead."));
    });
    patience->setSingleShot(true);
    patience->start(std::chrono::seconds(2));
    connect(finder, &classroom::Finder::found, patience, &QTimer::stop);
    connect(finder, &classroom::Finder::found, lobby_, &ui::Lobby::addFoundClass);
    connect(lobby_, &ui::Lobby::searchRequested, finder, &QObject::deleteLater);
    QTimer::singleShot(std::chrono::seconds(3), finder, &QObject::deleteLater);
}

void ClassPage::join(const QString& address, const QString& code, const QString& name) {
    leave();
    try {
        attending_ = new Attending(catalogue_.library,
                                   {address.toStdString(), code.toStdString(), name.toStdString(), language_},
                                   voice_, speaker_);
    } catch (const InputError& error) {
        return lobby_->showJoining(ui::qt(error.what()), true);
    }
    addWidget(attending_);
    lobby_->showJoining(tr("Joining…"));
    connect(attending_, &Attending::leaveRequested, this, &ClassPage::leave);
    connect(&attending_->client(), &classroom::Client::told, this, [this](const classroom::Notice& notice) {
        if (std::holds_alternative<classroom::notice::Welcome>(notice)) {
            lobby_->showJoining({});
            turnTo(attending_);
        } else if (const auto* card = std::get_if<classroom::Card>(&notice)) {
            follow(*card);
        }
    });
    connect(&attending_->client(), &classroom::Client::ended, this,
            [this](const QString& message, std::optional<classroom::Reason> reason) {
                leave();
                lobby_->showJoining(message, reason != classroom::Reason::Ended);
                if (!isVisible())
                    emit notice(message);
            });
}

void ClassPage::follow(const classroom::Card& card) {
    const bool isNew = std::exchange(paperDue_, card.paper) != card.paper;
    if (paperDue_.empty())
        return;
    if (paperDue_ == paperSat_)
        return attending_->client().send(classroom::request::Paper{sitting_});
    if (!isNew)
        return;
    const auto paper = exam::readPaperCode(catalogue_.exams, paperDue_);
    if (!paper)
        return emit problem(
            tr("The exam of paper %1 is not on this computer. Ask the instructor for its file.")
                .arg(ui::qt(paperDue_)));
    const auto& books = paper->exam->rules;
    const bool byClassBook = std::find(books.begin(), books.end(), card.rules) != books.end();
    emit paperHanded({paper->exam->id, byClassBook ? card.rules : "", card.radio, paper->seed, language_});
}

void ClassPage::offerSitting(const std::string& code, const std::string& sitting) {
    paperSat_ = code;
    sitting_ = sitting;
    if (attending_ && paperDue_ == code)
        attending_->client().send(classroom::request::Paper{sitting_});
}

void ClassPage::leave() {
    Attending* seat = std::exchange(attending_, nullptr);
    if (!seat)
        return;
    paperDue_.clear();
    seat->client().disconnect(this);
    seat->deleteLater();
    turnToLobby();
}

void ClassPage::host(const auto& what, bool onNetwork) {
    leave();
    attempt([&] {
        const QHostAddress reach(onNetwork ? QHostAddress::Any : QHostAddress::LocalHost);
        server_ = std::make_unique<classroom::Server>(
            catalogue_, what, classroom::Server::Options{{reach, classroom::usualPort}});
        teaching_ = new Teaching(catalogue_, *server_, voice_, speaker_);
        connect(teaching_, &Teaching::notice, this, &ClassPage::notice);
        connect(teaching_, &Teaching::problem, this, &ClassPage::problem);
        connect(teaching_, &Teaching::replayRequested, this, [this] {
            // The replay then reaches up to this moment.
            server_->command(classroom::move::Idle{});
            review(server_->path());
        });
        connect(teaching_, &Teaching::endRequested, this, [this] {
            ui::askFirst(this,
                         {tr("End the class?"),
                          tr("Every learner is disconnected. The results and the replay stay under “Earlier "
                             "classes”."),
                          tr("End class"), tr("Go on"), "really-end-class"},
                         [this] { endClass(); });
        });
        turnTo(teaching_);
    });
}

void ClassPage::endClass() {
    server_->end();
    ui::dispose(std::exchange(teaching_, nullptr));
    // The seats must still get their goodbye.
    classroom::Server* parting = server_.release();
    parting->setParent(this);
    QTimer::singleShot(std::chrono::seconds(1), parting, &QObject::deleteLater);
    turnToLobby();
}

void ClassPage::review(const QString& path) {
    attempt([&] {
        auto* replay = new ui::ClassReplay(catalogue_.library, classroom::readStoredClass(path),
                                           classroom::beginningOf(path).date());
        connect(replay, &ui::ClassReplay::notice, this, &ClassPage::notice);
        connect(replay, &ui::ClassReplay::problem, this, &ClassPage::problem);
        connect(replay, &ui::ClassReplay::backRequested, this, [this, replay] {
            teaching_ ? turnTo(teaching_) : turnToLobby();
            replay->deleteLater();
        });
        turnTo(replay);
    });
}

} // namespace kanal16
