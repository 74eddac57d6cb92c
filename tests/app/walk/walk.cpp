#include "tests/app/walk/walk.h"

#include "app/window/header_bar.h"
#include "core/exam/paper_code.h"
#include "core/exercise/solver.h"
#include "ui/exam/exam_page.h"
#include "ui/exam/invigilator.h"
#include "ui/theme/fresh_seed.h"
#include "ui/theme/theme.h"

#include <QApplication>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QStackedWidget>
#include <QTimer>

#include <iostream>
#include <numeric>

namespace kanal16::test {
namespace {

using namespace std::chrono_literals;

template <typename Widget>
Widget* inView(const QWidget& window, const char* name = nullptr) {
    for (Widget* each : window.findChildren<Widget*>(name ? QString::fromLatin1(name) : QString())) {
        if (each->isVisible())
            return each;
    }
    return nullptr;
}

/// Qt only warns of much that is a fault: a connection to nothing, a layout inside itself.
void failOnWarning(QtMsgType type, const QMessageLogContext&, const QString& text) {
    // Of the platform without a screen, of Qt's own sockets when a line is cut at an awkward moment, and of
    // QTest when a key means nothing to a widget.
    static const QRegularExpression harmless(QStringLiteral(
        "^This plugin does not support|XDG_RUNTIME_DIR|Socket|QTcpServer|^Keyboard event not accepted"));
    if (type != QtDebugMsg && type != QtInfoMsg && !text.contains(harmless))
        ADD_FAILURE() << "Qt warns: " << text.toStdString();
}

} // namespace

Walk::Walk(const Content& content, Seed seed)
    : content_(content), chance_(seed),
      hands_(chance_, QFileInfo(ui::qt(home_.write("documents/notes", ""))).path(),
             [this] { return rightWords(); }),
      loudspeaker_(new FakeLoudspeaker), speaker_(std::unique_ptr<audio::SoundOutput>(loudspeaker_)) {
    ui::seedSource().seed(seed);
    ears_.words = "all stations radio check over";
    plotter_.bind(QHostAddress::LocalHost, 0);
    qInstallMessageHandler(failOnWarning);
    QApplication::setQuitOnLastWindowClosed(false);
    open();
}

Walk::~Walk() {
    trainer_.reset();
    qInstallMessageHandler(nullptr);
}

void Walk::open() {
    trainer_.reset();
    restartDue_ = false;
    loudspeaker_->pluggedIn = chance_.between(0, 5) == 0;
    const Settings settings = Settings::load();
    ui::applyTheme(*qApp, {settings.lightTheme, settings.touch});
    microphone_ = new FakeMicrophone;
    const Assignment first{"distress-fire", "de-src", "", chance_.nextSeed() % 1000,
                           settings.language.value_or(Language::English)};
    trainer_ = std::make_unique<Trainer>(
        content_, settings, first, speaker_,
        chance_.between(0, 4) == 0 && steps_ > 0 ? Trainer::Opening::AtTheTask : Trainer::Opening::AsLeft,
        Hearing{std::unique_ptr<audio::SoundInput>(microphone_),
                [this](const std::string&) { return std::make_unique<ScriptedEars>(ears_); }});
    QObject::connect(trainer_.get(), &Trainer::restartRequested, [this] { restartDue_ = true; });
    trainer_->window().open();
}

void Walk::take(int steps) {
    lastStep_ = steps_ + steps;
    QTimer::singleShot(0, &loop_, [this] { step(); });
    loop_.exec();
}

void Walk::step() {
    const bool over = steps_ >= lastStep_ || testing::Test::HasFailure();
    if (over && actsUnderWay_ == 0)
        return loop_.quit();
    // Before the act, which may not return until a later step has closed what it opens.
    QTimer::singleShot(0, &loop_, [this] { step(); });
    QWidget& window = windowInHand();
    if (actsUnderWay_ > 0 && !QApplication::activePopupWidget() && !QApplication::activeModalWidget())
        return;
    if (over) {
        window.close();
        return;
    }
    if (restartDue_ && actsUnderWay_ == 0)
        return open();
    fenceIn();
    noteWhatIsInView();
    checkTheWindow();
    Choices choices = hands_.choicesIn(window);
    addTimeAndVoice(choices);
    addClassmates(choices);
    if (actsUnderWay_ == 0) {
        const auto restart = [this] {
            if (chance_.between(0, 1) == 0)
                trainer_->window().close();
            open();
        };
        choices.push_back({"start again", restart, 0.15});
    }
    act(choices);
}

void Walk::act(const Choices& choices) {
    std::vector<double> upTo;
    upTo.reserve(choices.size());
    for (const Choice& choice : choices)
        upTo.push_back((upTo.empty() ? 0 : upTo.back()) + choice.weight / (0.2 + done_[choice.name]));
    const double drawn = upTo.back() * chance_.between(0, 999'999) / 1e6;
    const Choice& choice = choices[std::ranges::upper_bound(upTo, drawn) - upTo.begin()];
    ++done_[choice.name];
    ++steps_;
    if (qEnvironmentVariableIsSet("KANAL16_WALK_TRACE"))
        std::cerr << steps_ << ": " << choice.name << '\n';
    ++actsUnderWay_;
    EXPECT_NO_THROW(choice.act()) << choice.name;
    --actsUnderWay_;
}

QWidget& Walk::windowInHand() {
    if (QWidget* popup = QApplication::activePopupWidget())
        return *popup;
    QWidget* window = QApplication::activeModalWidget();
    if (!window) {
        window = &trainer_->window();
        for (QWidget* other : trainer_->window().findChildren<QWidget*>()) {
            if (other->isWindow() && other->isVisible() && other->windowType() != Qt::ToolTip &&
                chance_.between(0, 3) > 0)
                window = other;
        }
    }
    // At once, where activateWindow() would leave it to the next round of events.
    QT_IGNORE_DEPRECATIONS(QApplication::setActiveWindow(window);)
    return *window;
}

/// No download, no search of the network, and no address but the walk's own.
void Walk::fenceIn() {
    const MainWindow& window = trainer_->window();
    for (const char* name : {"find-classes", "go"}) {
        for (QPushButton* button : window.findChildren<QPushButton*>(QLatin1String(name)))
            button->blockSignals(true);
    }
    for (QComboBox* reach : window.findChildren<QComboBox*>(QStringLiteral("class-reach"))) {
        reach->setCurrentIndex(1);
        reach->setEnabled(false);
    }
    const auto fix = [](QLineEdit* line, const QString& text) {
        line->setReadOnly(true);
        line->setText(text);
    };
    if (auto* target = inView<QLineEdit>(window, "nmea-target"))
        fix(target, chance_.oneOf<QString>({"", "99999", QString::number(plotter_.localPort())}));
    if (auto* address = inView<QLineEdit>(window, "class-address")) {
        if (!instructor_)
            instructor_ = std::make_unique<classroom::Server>(
                content_.catalogue, classroom::Setup{"Evening class", "de-src", "soft-key", 1},
                classroom::Server::Options{{QHostAddress::LocalHost, 0}});
        fix(address, instructor_->addresses().first());
        fix(inView<QLineEdit>(window, "class-code"), ui::qt(instructor_->code()));
    }
}

void Walk::noteWhatIsInView() {
    for (const QWidget* widget : trainer_->window().findChildren<QWidget*>()) {
        if (!widget->isVisible())
            continue;
        const std::string_view type = widget->metaObject()->className();
        if (type.starts_with("kanal16") || widget->isWindow())
            seen_.emplace(type == "QDialog" && !widget->objectName().isEmpty()
                              ? widget->objectName().toStdString()
                              : std::string(type.substr(type.rfind(':') + 1)));
    }
    seen_.emplace(nameOf(trainer_->session().assignment().language));
    seen_.emplace(ui::colour::window.lightness() > 128 ? "light" : "dark");
    if (const auto* names = inView<QComboBox>(trainer_->window(), "learner"); names && names->count() > 1)
        seen_.emplace("several learners");
}

void Walk::checkTheWindow() {
    const MainWindow& window = trainer_->window();
    const QWidget* page = window.pages().currentWidget();
    ASSERT_TRUE(page && page->isVisible());
    EXPECT_NE(window.header().isVisible(), page->inherits("kanal16::ui::LearnerForm"))
        << page->metaObject()->className();
    const auto* exam = window.findChild<ui::ExamPage*>();
    const bool inExam = exam && exam->isRunning();
    EXPECT_TRUE(!inExam || page == exam) << "An exam runs behind " << page->metaObject()->className();
    EXPECT_NE(window.findChild<QPushButton*>(QStringLiteral("reference-tab"))->isEnabled(), inExam);
}

QString Walk::rightWords() const {
    auto* exam = inView<ui::ExamPage>(trainer_->window());
    const ui::Session& session =
        exam && exam->session().hasExercise() ? exam->session() : trainer_->session();
    const auto& goals = session.exercise().briefing().goals;
    const auto spoken = std::ranges::find_if(goals, [](const Goal& goal) { return goal.deed == Deed::Say; });
    try {
        return spoken == goals.end() ? QString() : ui::qt(modelWordsFor(session.exercise(), *spoken));
    } catch (const InputError&) {
        return {};
    }
}

void Walk::passTime() {
    loudspeaker_->tape.clear();
    const Millis length = chance_.oneOf<Millis>({500ms, 3200ms, 10s, 40s});
    if (auto* exam = inView<ui::ExamPage>(trainer_->window())) {
        if (inView<QWidget>(*exam, "log"))
            exam->session().advance(length);
        for (int times = 0; times < 2; ++times)
            exam->findChild<ui::Invigilator*>()->elapse(900ms);
    } else if (trainer_->window().pages().currentWidget()->inherits("kanal16::ui::PracticePage")) {
        trainer_->session().advance(length);
    }
}

void Walk::addTimeAndVoice(Choices& choices) {
    const std::string page = trainer_->window().pages().currentWidget()->metaObject()->className();
    choices.push_back(
        {"wait at " + page, [this] { passTime(); }, inView<ui::ExamPage>(trainer_->window()) ? 8.0 : 2.0});
    VoicePractice& voice = trainer_->voice();
    // Its button would ask for the models first.
    if (!voice.isVoiceOn())
        choices.push_back({"switch the voice on", [&voice] { voice.setVoiceOn(true); }, 0.3});
    if (!microphone_->opened.isEmpty())
        choices.push_back({"speak",
                           [this] {
                               microphone_->voice(600);
                               microphone_->room(600);
                           },
                           3});
}

void Walk::addClassmates(Choices& choices) {
    namespace move = classroom::move;
    if (const auto* door = inView<QLabel>(trainer_->window(), "class-door")) {
        const QStringList words = door->text().simplified().split(u' ');
        choices.push_back({"a pupil joins",
                           [this, words] {
                               pupil_ = std::make_unique<classroom::Client>(
                                   classroom::Client::Ticket{words[1].toStdString(), words[3].toStdString(),
                                                             "Pupil " + std::to_string(steps_)});
                           },
                           4});
    } else if (!inView<QWidget>(trainer_->window(), "class-tabs")) {
        // It would keep dialling a port that is anyone's by then.
        pupil_.reset();
    }
    for (classroom::SeatId seat = 0; instructor_ && seat < instructor_->room().seats().size(); ++seat) {
        if (!instructor_->isConnected(seat))
            continue;
        const auto add = [&](const char* name, const classroom::Move& order, double weight) {
            choices.push_back({name, [this, order] { instructor_->command(order); }, weight});
        };
        const Seed seed = chance_.between(1, 1000);
        add("the instructor hands out a task", move::HandTask{seat, "distress-fire", seed}, 0.3);
        add("the instructor hands out a paper", move::HandPaper{seat, exam::paperCode("uk-src", seed)}, 0.2);
        add("the instructor freezes or thaws", move::Freeze{!instructor_->room().isFrozen()},
            instructor_->room().isFrozen() ? 3 : 0.2);
        add("the instructor sends the seat away", move::Remove{seat}, 0.1);
    }
}

} // namespace kanal16::test
