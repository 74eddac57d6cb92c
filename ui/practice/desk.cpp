#include "ui/practice/desk.h"

#include "core/procedure/grader.h"
#include "ui/panel/radio_panel.h"
#include "ui/practice/talk_bar.h"
#include "ui/practice/traffic_log.h"
#include "ui/practice/words_edit.h"
#include "ui/theme/theme.h"

#include <QBoxLayout>
#include <QGridLayout>
#include <QLabel>
#include <QPushButton>
#include <QShortcut>

namespace kanal16::ui {
namespace {

QPushButton* deskButton(const char* name, const QString& text, const QString& tip) {
    auto* button = new QPushButton(text);
    button->setObjectName(QLatin1String(name));
    button->setToolTip(tip);
    button->setAutoDefault(true);
    // A click must not take the keyboard away from the radio or the words.
    button->setFocusPolicy(Qt::TabFocus);
    return button;
}

} // namespace

Desk::Desk(Session& session, QWidget* parent)
    : QWidget(parent), session_(session), panel_(new RadioPanel), banner_(plainLabel({}, "alarm")),
      log_(new TrafficLog), words_(new WordsEdit), send_(deskButton("send", tr("Transmit"), tr("Enter"))) {
    layOut();
    setFocusProxy(panel_);
    new TalkBar(session_, *this);
    connect(addButton("skip", tr("Skip ahead"), tr("Fast-forward to the next thing that happens (F4)")),
            &QPushButton::clicked, &session_, &Session::skipAhead);
    connect(send_, &QPushButton::clicked, this, &Desk::send);
    connect(new QShortcut(Qt::Key_F2, this), &QShortcut::activated, panel_, qOverload<>(&QWidget::setFocus));
    connect(new QShortcut(Qt::Key_F3, this), &QShortcut::activated, words_, qOverload<>(&QWidget::setFocus));
    connect(new QShortcut(Qt::Key_F4, this), &QShortcut::activated, &session_, &Session::skipAhead);

    connect(&session_, &Session::started, this, &Desk::restart);
    connect(&session_, &Session::rewritten, log_, &TrafficLog::restart);
    connect(&session_, &Session::changed, this, &Desk::refresh);
    connect(&session_, &Session::heardNothing, log_, &TrafficLog::addSilence);
    connect(&session_, &Session::happened, this, [this](const Event& event) {
        if (assisting_ || !(std::holds_alternative<GradedCall>(event.what) ||
                            std::holds_alternative<HandlingFinding>(event.what)))
            log_->add(event, session_.exercise().briefing());
    });
    connect(&session_, &Session::worked, this, [this](const radio::Input& input) {
        if (session_.isReplay())
            panel_->showMove(input);
    });
    connect(panel_, &RadioPanel::input, this, &Desk::workRadio);
    connect(words_, &WordsEdit::textChanged, this, &Desk::colourWords);
    connect(words_, &WordsEdit::sendRequested, this, &Desk::send);
    connect(words_, &WordsEdit::cancelled, this, [this] {
        session_.unkey();
        panel_->setFocus();
    });
}

void Desk::layOut() {
    send_->setProperty("role", QStringLiteral("primary"));
    banner_->setObjectName(QStringLiteral("banner"));
    banner_->setWordWrap(false);
    banner_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    banner_->hide();
    words_->setFixedHeight(68);

    buttons_ = new QHBoxLayout;
    auto* bottom = new QGridLayout;
    bottom->setSpacing(6);
    bottom->addWidget(words_, 0, 0, 2, 1);
    bottom->addWidget(send_, 0, 1);
    bottom->addLayout(buttons_, 1, 1);
    bottom->setColumnStretch(0, 1);
    // The banner takes its room from the log, so that the keys stay under the hand.
    auto* logArea = new QWidget;
    logArea->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Ignored);
    logArea->setMinimumHeight(110);
    auto* logColumn = new QVBoxLayout(logArea);
    logColumn->setContentsMargins(0, 0, 0, 0);
    logColumn->addWidget(banner_);
    logRow_ = new QHBoxLayout;
    logRow_->addWidget(log_, 1);
    logColumn->addLayout(logRow_, 1);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(8);
    column->addWidget(panel_, 13);
    column->addWidget(logArea, 7);
    column->addLayout(bottom);
}

QPushButton* Desk::addButton(const char* name, const QString& text, const QString& tip) {
    QPushButton* button = deskButton(name, text, tip);
    buttons_->addWidget(button);
    return button;
}

void Desk::addBesideLog(QWidget* widget) {
    logRow_->insertWidget(0, widget, 1);
}

QList<std::pair<QString, QString>> Desk::shortcuts() {
    return {{QStringLiteral("F2"), tr("Go to the radio")},
            {QStringLiteral("F3"), tr("Go to your transmission")},
            {tr("Space, held"), tr("Speak, with your voice switched on")},
            {tr("Enter"), tr("Transmit the typed words")},
            {tr("Shift+Enter"), tr("Start a new line")},
            {tr("Esc"), tr("Let go of the microphone key")},
            {QStringLiteral("F4"), tr("Skip ahead")}};
}

void Desk::setAssisting(bool assisting) {
    assisting_ = assisting;
}

void Desk::setColouring(bool colouring) {
    colouring_ = colouring;
    colourWords();
}

void Desk::setSoundMissing(bool missing) {
    soundMissing_ = missing;
}

bool Desk::hasUnsentWords() const {
    return !words_->document()->isEmpty();
}

void Desk::restart() {
    const Briefing& briefing = session_.exercise().briefing();
    panel_->setLanguage(briefing.language);
    panel_->setModel(briefing.radio);
    log_->restart();
    words_->clear();
    words_->setReadOnly(session_.isReplay());
    colourWords();
}

QString Desk::bannerText(const radio::Snapshot& snapshot) const {
    if (tooLong_)
        return tr("This is longer than the limit of 20,000 characters, and cannot be sent.");
    if (!snapshot.alarm)
        return {};
    const std::array alarms{
        tr("Distress alarm."),         tr("Alarm: the distress alert has been acknowledged."),
        tr("Urgency alarm."),          tr("Alarm: the urgency call has been acknowledged."),
        tr("A DSC call has come in."), tr("The set has no current position.")};
    return alarms[static_cast<std::size_t>(*snapshot.alarm)] + u' ' +
           tr("Press the clear key to silence it.") +
           (soundMissing_ ? u' ' + tr("(No sound device was found.)") : QString());
}

void Desk::refresh() {
    const Exercise& exercise = session_.exercise();
    const radio::Snapshot snapshot = exercise.radio().snapshot();
    panel_->showSnapshot(snapshot);
    log_->showCaption(exercise);
    using Prompt = WordsEdit::Prompt;
    words_->setPrompt(session_.isReplay()                               ? Prompt::Watch
                      : session_.talk() == Session::Talk::Speaking      ? Prompt::Speak
                      : session_.talk() == Session::Talk::AwaitingWords ? Prompt::Recognising
                      : snapshot.transmitting                           ? Prompt::Type
                      : session_.isSpoken()                             ? Prompt::HoldKey
                                                                        : Prompt::Key);
    banner_->setText(bannerText(snapshot));
    banner_->setHidden(banner_->text().isEmpty());
}

/// A hand cannot hold the microphone and type, so for typing its key latches: one press keys it, the next
/// sends.
void Desk::workRadio(const radio::Input& input) {
    const bool down = input == radio::Input(radio::KeyDown{radio::Key::PushToTalk});
    if (!down && input != radio::Input(radio::KeyUp{radio::Key::PushToTalk}))
        session_.work(input);
    else if (session_.isSpoken())
        down ? session_.startTalk() : session_.endTalk();
    else if (down)
        session_.exercise().radio().transmitting() ? send() : static_cast<void>(session_.key());
    else
        words_->setFocus();
}

void Desk::send() {
    const std::string words(trimmed(words_->words()));
    if (words.empty())
        session_.unkey();
    else if (!tooLong_ && session_.transmit(words))
        words_->clear();
}

void Desk::colourWords() {
    if (!session_.hasExercise())
        return;
    const std::string words = words_->words();
    tooLong_ = characterCount(words) > maxTransmissionCharacters;
    send_->setEnabled(!trimmed(words).empty() && !tooLong_);
    words_->showMarks(send_->isEnabled() && assisting_ && colouring_
                          ? session_.exercise().preview(words).marks
                          : std::vector<Mark>{});
}

} // namespace kanal16::ui
