#include "app/voice/station_sound_dialog.h"

#include "app/voice/dialog_parts.h"
#include "ui/theme/theme.h"

#include <QComboBox>
#include <QSlider>

namespace kanal16 {

StationSoundDialog::StationSoundDialog(int radioEffect, Pace pace, bool canSpeak, QWidget* parent)
    : QDialog(parent) {
    auto* effect = new QSlider(Qt::Horizontal);
    effect->setObjectName(QStringLiteral("radio-effect"));
    effect->setAccessibleName(tr("Radio effect"));
    effect->setRange(0, 100);
    effect->setSingleStep(5);
    effect->setValue(radioEffect);
    auto* scale = new QHBoxLayout;
    scale->setSpacing(12);
    scale->addWidget(new QLabel(tr("Clean")));
    scale->addWidget(effect, 1);
    scale->addWidget(new QLabel(tr("Like a real set")));

    auto* speed = new QComboBox;
    speed->setObjectName(QStringLiteral("pace"));
    speed->setAccessibleName(tr("Speed"));
    speed->addItems({tr("Normal"), tr("Slow"), tr("Dictation, with time to write")});
    speed->setCurrentIndex(static_cast<int>(pace));

    QPushButton* sample = dialog_parts::button("sample", tr("Listen"));
    sample->setEnabled(canSpeak);
    QPushButton* close = dialog_parts::button("close", tr("Close"), true);
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(sample);
    buttons->addStretch(1);
    buttons->addWidget(close);

    QVBoxLayout* column = dialog_parts::column(*this, tr("How stations sound"));
    column->addWidget(ui::plainLabel(tr("Radio effect").toUpper(), "heading"));
    column->addLayout(scale);
    column->addWidget(
        ui::plainLabel(tr("A narrow band, the squelch's crash, and noise that grows with range."), "muted"));
    column->addWidget(ui::plainLabel(tr("Speed").toUpper(), "heading"));
    column->addWidget(speed);
    if (!canSpeak)
        column->addWidget(ui::plainLabel(
            tr("The sound is switched off, or there is no loudspeaker. Every word is captioned."), "muted"));
    column->addLayout(buttons);

    const auto announce = [this, effect, speed] {
        emit changed(effect->value(), static_cast<Pace>(speed->currentIndex()));
    };
    connect(effect, &QSlider::valueChanged, this, announce);
    connect(speed, &QComboBox::currentIndexChanged, this, announce);
    connect(sample, &QPushButton::clicked, this, [this] {
        emit sampleRequested("Petrel, DK4417, THIS IS Kiel Radio. Change to channel 23. OVER");
    });
    connect(close, &QPushButton::clicked, this, &QDialog::accept);
}

} // namespace kanal16
