#include "ui/practice/practice_page.h"

#include "core/procedure/grader.h"
#include "ui/panel/radio_panel.h"
#include "ui/practice/debrief_view.h"
#include "ui/practice/task_card.h"
#include "ui/practice/traffic_log.h"
#include "ui/practice/words_edit.h"
#include "ui/theme/theme.h"

#include <QBoxLayout>
#include <QGridLayout>
#include <QLabel>
#include <QPushButton>
#include <QShortcut>
#include <QStackedWidget>

namespace kanal16::ui {
namespace {

constexpr int pageMargin = 10;
/// Time to read the last reply before the debrief takes its place.
constexpr std::chrono::seconds debriefDelay{4};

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

PracticePage::PracticePage(Session& session, QWidget* parent)
    : QWidget(parent), session_(session), task_(new TaskCard), panel_(new RadioPanel),
      banner_(plainLabel({}, "alarm")), log_(new TrafficLog), words_(new WordsEdit),
      send_(deskButton("send", tr("Transmit"), tr("Enter"))), debrief_(new DebriefView),
      stack_(new QStackedWidget) {
    stack_->addWidget(buildDesk());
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
    connectSession();
}

QWidget* PracticePage::buildDesk() {
    auto* desk = new QWidget;
    auto* skip = deskButton("skip", tr("Skip ahead"), tr("Fast-forward to the next thing that happens (F4)"));
    auto* finish = deskButton("finish", tr("Debrief"), tr("See how you did (Ctrl+D)"));

    send_->setProperty("role", QStringLiteral("primary"));
    banner_->setObjectName(QStringLiteral("banner"));
    banner_->setWordWrap(false);
    banner_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    banner_->hide();
    words_->setFixedHeight(70);

    auto* bottom = new QGridLayout;
    bottom->setSpacing(6);
    bottom->addWidget(words_, 0, 0, 2, 1);
    bottom->addWidget(send_, 0, 1, 1, 2);
    bottom->addWidget(skip, 1, 1);
    bottom->addWidget(finish, 1, 2);
    bottom->setColumnStretch(0, 1);
    // The banner takes its room from the log, so that the keys stay under the hand.
    auto* logArea = new QWidget;
    logArea->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Ignored);
    logArea->setMinimumHeight(110);
    auto* logColumn = new QVBoxLayout(logArea);
    logColumn->setContentsMargins(0, 0, 0, 0);
    logColumn->addWidget(banner_);
    logColumn->addWidget(log_, 1);
    auto* column = new QVBoxLayout(desk);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(8);
    column->addWidget(panel_, 2);
    column->addWidget(logArea, 1);
    column->addLayout(bottom);

    connect(skip, &QPushButton::clicked, &session_, &Session::skipAhead);
    connect(finish, &QPushButton::clicked, this, &PracticePage::showDebrief);
    connect(send_, &QPushButton::clicked, this, &PracticePage::send);
    connect(new QShortcut(Qt::Key_F2, desk), &QShortcut::activated, panel_, qOverload<>(&QWidget::setFocus));
    connect(new QShortcut(Qt::Key_F3, desk), &QShortcut::activated, words_, qOverload<>(&QWidget::setFocus));
    connect(new QShortcut(Qt::Key_F4, desk), &QShortcut::activated, &session_, &Session::skipAhead);
    connect(new QShortcut(Qt::CTRL | Qt::Key_D, desk), &QShortcut::activated, this,
            &PracticePage::showDebrief);
    return desk;
}

void PracticePage::connectSession() {
    connect(&session_, &Session::started, this, &PracticePage::restart);
    connect(&session_, &Session::changed, this, &PracticePage::refresh);
    connect(&session_, &Session::happened, this,
            [this](const Event& event) { log_->add(event, session_.exercise().briefing()); });
    connect(panel_, &RadioPanel::input, this, &PracticePage::workRadio);
    connect(words_, &WordsEdit::textChanged, this, &PracticePage::colourWords);
    connect(words_, &WordsEdit::sendRequested, this, &PracticePage::send);
    connect(words_, &WordsEdit::cancelled, this, [this] {
        session_.unkey();
        panel_->setFocus();
    });
}

QList<std::pair<QString, QString>> PracticePage::shortcuts() {
    return {{QStringLiteral("F2"), tr("Go to the radio")},
            {QStringLiteral("F3"), tr("Go to your transmission")},
            {tr("Enter"), tr("Transmit the typed words")},
            {tr("Shift+Enter"), tr("Start a new line")},
            {tr("Esc"), tr("Let go of the microphone key")},
            {QStringLiteral("F4"), tr("Skip ahead")},
            {tr("Ctrl+D"), tr("Debrief")}};
}

void PracticePage::restart() {
    const Briefing& briefing = session_.exercise().briefing();
    debriefed_ = false;
    task_->showBriefing(briefing);
    panel_->setLanguage(briefing.language);
    panel_->setModel(briefing.radio);
    log_->restart();
    words_->clear();
    colourWords();
    showDesk();
}

void PracticePage::setExplaining(bool explaining) {
    panel_->setExplaining(explaining);
}

void PracticePage::setSoundMissing(bool missing) {
    soundMissing_ = missing;
}

QString PracticePage::bannerText(const radio::Snapshot& snapshot) const {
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

void PracticePage::refresh() {
    const Exercise& exercise = session_.exercise();
    const radio::Snapshot snapshot = exercise.radio().snapshot();
    panel_->showSnapshot(snapshot);
    task_->showProgress(exercise);
    log_->showCaption(exercise);
    words_->setKeyed(snapshot.transmitting);
    banner_->setText(bannerText(snapshot));
    banner_->setHidden(banner_->text().isEmpty());
    if (debriefed_ || !session_.isOver() || !words_->document()->isEmpty())
        debriefTimer_.stop();
    else if (!debriefTimer_.isActive())
        debriefTimer_.start();
}

/// A hand cannot hold the microphone and type, so its key latches: one press keys it, the next sends.
void PracticePage::workRadio(const radio::Input& input) {
    const bool keyed = session_.exercise().radio().transmitting();
    if (input == radio::Input(radio::KeyDown{radio::Key::PushToTalk}))
        keyed ? send() : static_cast<void>(session_.key());
    else if (input != radio::Input(radio::KeyUp{radio::Key::PushToTalk}))
        session_.work(input);
    else
        words_->setFocus();
}

void PracticePage::send() {
    const std::string words(trimmed(words_->words()));
    if (words.empty())
        session_.unkey();
    else if (!tooLong_ && session_.transmit(words))
        words_->clear();
}

void PracticePage::colourWords() {
    const std::string words = words_->words();
    tooLong_ = characterCount(words) > maxTransmissionCharacters;
    send_->setEnabled(!trimmed(words).empty() && !tooLong_);
    words_->showMarks(send_->isEnabled() ? session_.exercise().preview(words).marks : std::vector<Mark>{});
}

void PracticePage::showDesk() {
    stack_->setCurrentIndex(0);
    panel_->setFocus();
    updateRunning();
}

void PracticePage::showDebrief() {
    session_.unkey();
    debriefed_ = session_.isOver();
    debriefTimer_.stop();
    const Exercise& exercise = session_.exercise();
    debrief_->showResult(exercise.assessment().result(), exercise.briefing().book.scale.passMark);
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
