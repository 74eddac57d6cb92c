#include "ui/drill/listen_bar.h"

#include "ui/drill/looks.h"
#include "ui/theme/theme.h"

#include <QBoxLayout>
#include <QHideEvent>
#include <QLabel>
#include <QPushButton>

#include <chrono>
#include <utility>

namespace kanal16::ui {

ListenBar::ListenBar(QWidget* parent)
    : QWidget(parent), caption_(looks::label({}, "caption", 26, "strong")),
      status_(looks::label({}, "listen-status", 0, "muted")), again_(looks::button(tr("Again (F5)"), "play")),
      slower_(looks::button(tr("Slowly (F6)"), "play-slowly")),
      captionSwitch_(looks::button(tr("Captions"), "captions")) {
    setObjectName(QStringLiteral("listen-bar"));
    setAttribute(Qt::WA_StyledBackground);
    setStyleSheet(
        QStringLiteral("#listen-bar { background: %1; border-radius: 8px; }").arg(colour::window.name()));
    caption_->setWordWrap(false);
    again_->setShortcut(Qt::Key_F5);
    slower_->setShortcut(Qt::Key_F6);
    captionSwitch_->setCheckable(true);
    captionSwitch_->setToolTip(tr("Show the words one at a time in place of the voice"));

    auto* words = new QVBoxLayout;
    words->setSpacing(0);
    words->addWidget(caption_);
    words->addWidget(status_);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(16, 10, 16, 10);
    row->addLayout(words, 1);
    for (QPushButton* button : {again_, slower_, captionSwitch_}) {
        // A click must leave the cursor in the field that the learner is writing in.
        button->setFocusPolicy(Qt::TabFocus);
        row->addWidget(button);
    }

    timer_.setSingleShot(true);
    connect(&timer_, &QTimer::timeout, this, &ListenBar::showNextCaption);
    connect(again_, &QPushButton::clicked, this, [this] { play(false); });
    connect(slower_, &QPushButton::clicked, this, [this] { play(true); });
    connect(captionSwitch_, &QPushButton::clicked, this, [this](bool wanted) {
        play(slow_);
        emit captionsChosen(wanted);
    });
    showRest();
}

void ListenBar::setWords(const QString& words, Language language) {
    stop();
    words_ = words;
    language_ = language;
    captions_ = QString(words).remove(u',').remove(u'.').split(u' ', Qt::SkipEmptyParts);
}

void ListenBar::setSoundAvailable(bool available) {
    const bool cutOff = speaking_ && !available;
    soundAvailable_ = available;
    captionSwitch_->setVisible(available && !again_->isHidden());
    if (cutOff)
        play(slow_);
    else if (!timer_.isActive())
        showRest();
}

void ListenBar::setCaptions(bool wanted) {
    captionSwitch_->setChecked(wanted);
    if (!timer_.isActive())
        showRest();
}

void ListenBar::setReplayAllowed(bool allowed) {
    again_->setVisible(allowed);
    slower_->setVisible(allowed);
    captionSwitch_->setVisible(allowed && soundAvailable_);
}

void ListenBar::play(bool slow) {
    stop();
    slow_ = slow;
    if (usesCaptions()) {
        step_ = 0;
        showNextCaption();
    } else {
        speaking_ = true;
        emit speakRequested(words_, language_, slow);
    }
}

void ListenBar::stop() {
    timer_.stop();
    showRest();
    if (std::exchange(speaking_, false))
        emit stopSpeaking();
}

void ListenBar::hideEvent(QHideEvent* event) {
    stop();
    QWidget::hideEvent(event);
}

bool ListenBar::usesCaptions() const {
    return !soundAvailable_ || captionSwitch_->isChecked();
}

void ListenBar::showNextCaption() {
    const qsizetype word = step_ / 2;
    if (word >= captions_.size())
        return showRest();
    const bool blank = step_ % 2 == 0;
    const std::chrono::milliseconds time(slow_ ? 1200 : 800);
    looks::tint(*caption_, colour::text);
    caption_->setText(blank ? QStringLiteral(" ") : captions_[word]);
    status_->setText(tr("Word %1 of %2").arg(word + 1).arg(captions_.size()));
    // The first blank is long enough for the eye to find the place.
    timer_.start(blank && step_ > 0 ? time / 6 : time);
    ++step_;
}

void ListenBar::showRest() {
    looks::tint(*caption_, colour::muted);
    caption_->setText(usesCaptions() ? QStringLiteral("· · ·") : tr("Listen"));
    status_->setText(!soundAvailable_ ? tr("There is no sound, so the words appear here.")
                     : usesCaptions() ? tr("The words appear here, one at a time.")
                                      : tr("Write as you listen."));
}

} // namespace kanal16::ui
