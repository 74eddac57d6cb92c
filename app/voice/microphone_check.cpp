#include "app/voice/microphone_check.h"

#include "ui/theme/theme.h"

#include <algorithm>
#include <cmath>

namespace kanal16 {

MicrophoneCheck::MicrophoneCheck(Listener& listener, const QByteArray& device, QWidget* parent)
    : QDialog(parent), listener_(listener), devices_(new QComboBox),
      meter_(dialog_parts::bar("meter", tr("Level"))), advice_(ui::plainLabel({}, "muted")),
      talk_(dialog_parts::button("talk", tr("Hold and speak"))), heard_(ui::plainLabel({})),
      problem_(dialog_parts::problemLabel()),
      done_(dialog_parts::button("done", tr("Use this microphone"), true)) {
    devices_->setObjectName(QStringLiteral("devices"));
    devices_->setAccessibleName(tr("Microphone"));
    devices_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    advice_->setObjectName(QStringLiteral("advice"));
    heard_->setObjectName(QStringLiteral("heard"));
    talk_->setAutoDefault(false);
    QPushButton* again = dialog_parts::button("look-again", tr("Look again"));
    QPushButton* cancel = dialog_parts::button("cancel", tr("Cancel"));

    auto* choice = new QHBoxLayout;
    choice->addWidget(devices_, 1);
    choice->addWidget(again);
    auto* trial = new QHBoxLayout;
    trial->setSpacing(12);
    trial->addWidget(talk_, 0, Qt::AlignTop);
    trial->addWidget(heard_, 1);
    auto* buttons = new QHBoxLayout;
    buttons->addStretch(1);
    buttons->addWidget(cancel);
    buttons->addWidget(done_);
    QVBoxLayout* column = dialog_parts::column(*this, tr("Microphone check"));
    column->addLayout(choice);
    column->addWidget(meter_);
    column->addWidget(advice_);
    column->addWidget(ui::plainLabel(tr("Try a phrase").toUpper(), "heading"));
    column->addWidget(ui::plainLabel(
        QStringLiteral("Kiel Radio, this is Petrel, Delta Kilo four four one seven, over"), "strong"));
    column->addLayout(trial);
    column->addWidget(problem_);
    column->addLayout(buttons);

    const auto complain = [this](const QString& message) {
        dialog_parts::showProblem(*problem_, message);
        showStage();
    };
    connect(&listener, &Listener::broke, this, complain);
    connect(&listener, &Listener::missed, this, complain);
    connect(&listener, &Listener::level, this, &MicrophoneCheck::showLevel);
    connect(&listener, &Listener::changed, this, &MicrophoneCheck::showStage);
    connect(&listener, &Listener::heard, this, [this](const Take& take) {
        heard_->setText(trimmed(take.heard.text).empty() ? tr("No words were heard.")
                                                         : tr("Heard: %1").arg(ui::qt(take.heard.text)));
    });
    connect(devices_, &QComboBox::activated, this, &MicrophoneCheck::openDevice);
    connect(again, &QPushButton::clicked, this, [this] { listDevices(this->device()); });
    connect(talk_, &QPushButton::pressed, this, [this] {
        dialog_parts::showProblem(*problem_, {});
        Foreknowledge known;
        known.facts.own = Identity{.name = "Petrel"};
        known.facts.called = Identity{.name = "Kiel Radio", .coast = true};
        listener_.begin(known);
    });
    connect(talk_, &QPushButton::released, &listener, &Listener::end);
    connect(cancel, &QPushButton::clicked, this, &QDialog::reject);
    connect(done_, &QPushButton::clicked, this, &QDialog::accept);
    listDevices(device);
    talk_->setFocus();
}

void MicrophoneCheck::listDevices(const QByteArray& chosen) {
    devices_->clear();
    devices_->addItem(tr("The system's default microphone"), QByteArray());
    for (const audio::InputDevice& found : listener_.devices())
        devices_->addItem(found.name, found.id);
    devices_->setCurrentIndex(std::max(devices_->findData(chosen), 0));
    openDevice();
}

void MicrophoneCheck::openDevice() {
    dialog_parts::showProblem(*problem_, {});
    loudest_ = 0;
    meter_->setValue(0);
    listener_.open(device());
    showStage();
}

void MicrophoneCheck::showLevel(float peak) {
    // From -60 dB to full scale. The bar falls slowly, so that the eye can follow.
    const double share = std::clamp(1 + std::log10(std::max(peak, 1e-3F)) / 3.0, 0.0, 1.0);
    meter_->setValue(std::max(static_cast<int>(share * meter_->maximum()), meter_->value() - 30));
    if (peak >= loudest_ || sinceLoudest_.hasExpired(2500)) {
        loudest_ = peak;
        sinceLoudest_.start();
    }
    advice_->setText(loudest_ > 0.98F   ? tr("Too loud: move further away, or turn the microphone down.")
                     : loudest_ > 0.08F ? tr("The level is good.")
                     : loudest_ > 0.02F ? tr("Rather quiet: move closer, or turn the microphone up.")
                                        : tr("Say something, and watch the bar."));
}

void MicrophoneCheck::showStage() {
    done_->setEnabled(listener_.isOpen());
    talk_->setEnabled(listener_.isOpen() && listener_.hasRecogniser());
    if (!listener_.isOpen()) {
        meter_->setValue(0);
        advice_->setText(tr("The microphone is closed."));
    }
    heard_->setText(!listener_.hasRecogniser() ? tr("This needs the recogniser: choose “Use my voice”.")
                    : listener_.stage() == Listener::Stage::Listening ? tr("Listening…")
                    : listener_.stage() == Listener::Stage::Working   ? tr("Working out the words…")
                    : listener_.isLoading()                           ? tr("The recogniser is loading…")
                                            : tr("Hold the button, or the space bar."));
}

} // namespace kanal16
