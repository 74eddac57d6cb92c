#include "ui/practice/console.h"

#include "core/content/text.h"
#include "ui/panel/radio_panel.h"
#include "ui/panel/typing_switch.h"
#include "ui/practice/traffic_log.h"
#include "ui/practice/words_edit.h"
#include "ui/theme/theme.h"

#include <QBoxLayout>
#include <QGridLayout>
#include <QLabel>
#include <QPushButton>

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

Console::Console(std::size_t mostCharacters, QWidget* parent)
    : QWidget(parent), panel_(new RadioPanel), log_(new TrafficLog), words_(new WordsEdit),
      typing_(panel_->typeInto(*words_)), mostCharacters_(mostCharacters), banner_(plainLabel({}, "alarm")),
      send_(deskButton("send", tr("Transmit"), tr("Enter"))) {
    layOut();
    setFocusProxy(panel_);
    send_->setEnabled(false);
    connect(send_, &QPushButton::clicked, this, &Console::send);
    connect(&typing_, &TypingSwitch::changed, this,
            [this] { words_->setLettersTaken(typing_.lettersWorkTheRadio()); });
    connect(panel_, &RadioPanel::input, this, &Console::workRadio);
    connect(words_, &WordsEdit::textChanged, this, &Console::colourWords);
    connect(words_, &WordsEdit::sendRequested, this, &Console::send);
    connect(words_, &WordsEdit::cancelled, this, [this] {
        unkey();
        panel_->setFocus();
    });
}

Console::~Console() {
    // A panel that goes lets go of its keys, and by then there is no one to take that.
    panel_->disconnect(this);
    words_->disconnect(this);
    typing_.disconnect(this);
}

void Console::keyPressEvent(QKeyEvent* event) {
    if (!typing_.passOn(*event))
        QWidget::keyPressEvent(event);
}

void Console::layOut() {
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

QPushButton* Console::addButton(const char* name, const QString& text, const QString& tip) {
    QPushButton* button = deskButton(name, text, tip);
    buttons_->addWidget(button);
    return button;
}

void Console::addBesideLog(QWidget* widget) {
    logRow_->insertWidget(0, widget, 1);
}

QList<std::pair<QString, QString>> Console::shortcuts() {
    return {{QStringLiteral("F2"), tr("Go to the radio, and let the letter keys work it")},
            {QStringLiteral("F3"), tr("Go to your transmission, and let the letter keys write it")},
            {tr("Space, held"), tr("Speak, with your voice switched on")},
            {tr("Enter"), tr("Transmit the typed words")},
            {tr("Shift+Enter"), tr("Start a new line")},
            {tr("Esc"), tr("Let go of the microphone key")},
            {QStringLiteral("F4"), tr("Skip ahead")}};
}

bool Console::hasUnsentWords() const {
    return !words_->document()->isEmpty();
}

void Console::showSet(const radio::Snapshot& snapshot) {
    panel_->showSnapshot(snapshot);
    alarm_ = snapshot.alarm;
    showBanner();
}

void Console::showBanner() {
    QString text;
    if (tooLong_) {
        text =
            tr("This is longer than the limit of %L1 characters, and cannot be sent.").arg(mostCharacters_);
    } else if (alarm_) {
        const std::array alarms{
            tr("Distress alarm."),         tr("Alarm: the distress alert has been acknowledged."),
            tr("Urgency alarm."),          tr("Alarm: the urgency call has been acknowledged."),
            tr("A DSC call has come in."), tr("The set has no current position.")};
        text = alarms[static_cast<std::size_t>(*alarm_)] + u' ' + tr("Press the clear key to silence it.") +
               (soundMissing_ ? u' ' + tr("(No sound device was found.)") : QString());
    }
    banner_->setText(text);
    banner_->setHidden(text.isEmpty());
}

void Console::send() {
    const std::string words(trimmed(words_->words()));
    if (words.empty())
        unkey();
    else if (!tooLong_ && transmit(words))
        words_->clear();
}

void Console::colourWords() {
    const std::string words = words_->words();
    tooLong_ = characterCount(words) > mostCharacters_;
    send_->setEnabled(!trimmed(words).empty() && !tooLong_);
    words_->showMarks(send_->isEnabled() ? marksIn(words) : std::vector<Mark>{});
    showBanner();
}

} // namespace kanal16::ui
