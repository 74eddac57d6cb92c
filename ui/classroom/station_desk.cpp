#include "ui/classroom/station_desk.h"

#include "core/procedure/grader.h"
#include "core/procedure/model_answer.h"
#include "ui/classroom/form_parts.h"
#include "ui/practice/content_lists.h"
#include "ui/practice/words_edit.h"
#include "ui/theme/theme.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QPushButton>
#include <QSlider>

namespace kanal16::ui {

void addStations(QComboBox& box, const classroom::Classroom& room) {
    const Briefing& waters = room.waters();
    for (NodeId node = 1; node <= waters.cast.size(); ++node) {
        const StationSetup& station = waters.cast[node - 1];
        box.addItem(QStringLiteral("%1 (%2)").arg(
                        qt(station.identity.name),
                        qt(waters.library.roles.of(station.role).title.in(waters.language))),
                    static_cast<int>(node));
    }
}

void addChannels(QComboBox& box, const classroom::Classroom& room) {
    const Setting& setting = room.world().setting();
    for (const ChannelInfo& info : setting.plan.channels()) {
        if (!info.receiveOnly)
            box.addItem(qt(info.channel.text()), info.channel.number());
    }
    box.setCurrentIndex(box.findData(setting.callingChannel().number()));
}

StationDesk::StationDesk(const classroom::Classroom& room, QWidget* parent)
    : QWidget(parent), room_(room), station_(choiceBox("station", tr("You are"))),
      channel_(choiceBox("station-channel", tr("Channel"))),
      automatic_(new QCheckBox(tr("This station answers by itself"))), words_(new WordsEdit),
      talkButton_(namedButton("station-talk", tr("Hold to speak"))),
      occupy_(new QCheckBox(tr("Occupy channel %1 with a stuck microphone")
                                .arg(qt(room.world().setting().callingChannel().text())))) {
    addStations(*station_, room);
    addChannels(*channel_, room);
    automatic_->setObjectName(QStringLiteral("automatic"));
    occupy_->setObjectName(QStringLiteral("occupy"));
    words_->setPlaceholderText(tr("Type what the station says, and press Enter."));
    QPushButton* transmit = namedButton("station-send", tr("Transmit"), "primary");
    auto* noise = new QSlider(Qt::Horizontal);
    noise->setObjectName(QStringLiteral("noise"));
    noise->setRange(0, 100);
    noise->setSingleStep(5);
    noise->setTracking(false);
    noise->setValue(qRound(room.world().ether().noise() * 100));

    QBoxLayout* column = bareColumn(*this, 10);
    column->addSpacing(8);
    QBoxLayout* who = rowOf({});
    addField(*who, tr("You are"), station_);
    addField(*who, tr("Channel"), channel_);
    who->setStretch(0, 1);
    column->addLayout(who);
    column->addWidget(automatic_);
    column->addWidget(words_, 1);
    column->addLayout(rowOf({nullptr, talkButton_, transmit}));
    column->addWidget(plainLabel(tr("The ether").toUpper(), "heading"));
    addField(*column, tr("Noise"), noise);
    column->addWidget(occupy_);
    showTalk();
    refresh();

    namespace move = classroom::move;
    connect(station_, &QComboBox::currentIndexChanged, this, &StationDesk::refresh);
    connect(automatic_, &QCheckBox::clicked, this, [this](bool on) {
        emit command(move::Automate{station(), on});
    });
    connect(occupy_, &QCheckBox::clicked, this, [this](bool on) { emit command(move::Occupy{on}); });
    connect(noise, &QSlider::valueChanged, this, [this](int percent) { emit command(move::Noise{percent}); });
    connect(transmit, &QPushButton::clicked, this, &StationDesk::send);
    connect(words_, &WordsEdit::sendRequested, this, &StationDesk::send);
    connectTalk();
}

void StationDesk::connectTalk() {
    namespace move = classroom::move;
    talk_.bindTo(*talkButton_);
    connect(&talk_, &PushToTalk::changed, this, &StationDesk::showTalk);
    connect(&talk_, &PushToTalk::pressed, this, [this] { emit command(move::KeyUp{station(), channel()}); });
    connect(&talk_, &PushToTalk::heard, this, [this](const Transcript& transcript) {
        emit command(move::Unkey{station(), transcript.text});
    });
    connect(&talk_, &PushToTalk::failed, this, [this] { emit command(move::Unkey{station(), {}}); });
}

NodeId StationDesk::station() const {
    return station_->currentData().toUInt();
}

Channel StationDesk::channel() const {
    return Channel(channel_->currentData().toInt());
}

void StationDesk::refresh() {
    automatic_->setChecked(room_.world().isAutomatic(station()));
    occupy_->setChecked(room_.isOccupied());
}

void StationDesk::showTalk() {
    station_->setEnabled(talk_.isSilent());
    talkButton_->setEnabled(talk_.isSpoken());
    talkButton_->setToolTip(talk_.isSpoken() ? QString() : tr("Switch on “Use my voice” first."));
}

void StationDesk::send() {
    const std::string words = onOneLine(words_->words());
    emit command(classroom::move::Speak{station(), channel(), words});
    // Words past the limit are refused, and stay to be shortened.
    if (characterCount(words) <= maxTransmissionCharacters)
        words_->clear();
}

} // namespace kanal16::ui
