#include "ui/classroom/dsc_composer.h"

#include "core/dsc/description.h"
#include "ui/classroom/call_forms.h"
#include "ui/classroom/form_parts.h"
#include "ui/classroom/station_desk.h"
#include "ui/exam/page_parts.h"
#include "ui/practice/content_lists.h"
#include "ui/theme/theme.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QCoreApplication>
#include <QLabel>
#include <QPushButton>

#include <algorithm>
#include <cmath>

namespace kanal16::ui {

using namespace call_forms;

DscComposer::DscComposer(const classroom::Classroom& room, QWidget* parent)
    : QWidget(parent), room_(room), from_(choiceBox("dsc-from", tr("From"))),
      form_(choiceBox("dsc-form", tr("Call"))), to_(choiceBox("dsc-to", tr("To (a ship, or any MMSI)"))),
      casualty_(choiceBox("dsc-casualty", tr("Ship in distress"))),
      priority_(choiceBox("dsc-priority", tr("Category"))),
      nature_(choiceBox("dsc-nature", tr("Nature of distress"))),
      channel_(choiceBox("dsc-channel", tr("Channel"))), preview_(parts::text({}, "hint", "dsc-preview")),
      send_(namedButton("dsc-send", tr("Send on channel 70"), "primary")) {
    addStations(*from_, room);
    addChannels(*channel_, room);
    for (const auto& form : callForms)
        form_->addItem(tr(form.title));
    priority_->addItems({tr("Routine"), tr("Safety"), tr("Urgency")});
    priority_->setCurrentIndex(static_cast<int>(Priority::Safety));
    for (int nature = 0; fitsDscAlert(static_cast<Nature>(nature)); ++nature)
        nature_->addItem(qt(dsc::termFor(static_cast<Nature>(nature), room.setup().language)));
    for (NodeId node = 1; node <= room.waters().cast.size(); ++node) {
        if (const Identity& ship = room.world().identityOf(node); !ship.coast)
            casualty_->addItem(qt(ship.name), static_cast<int>(node));
    }
    to_->setEditable(true);
    to_->setInsertPolicy(QComboBox::NoInsert);

    QBoxLayout* column = bareColumn(*this, 10);
    column->addSpacing(8);
    for (QComboBox* box : {from_, form_, to_, casualty_, nature_, priority_, channel_}) {
        addField(*column, box->accessibleName(), box);
        connect(box, &QComboBox::currentTextChanged, this, &DscComposer::refresh, Qt::QueuedConnection);
    }
    column->addWidget(preview_);
    column->addLayout(rowOf({nullptr, send_}));
    column->addStretch(1);
    connect(send_, &QPushButton::clicked, this, [this] {
        if (const auto call = composed())
            emit command(classroom::move::SendCall{from_->currentData().toUInt(), dsc::encode(*call)});
    });
    refresh();
}

void DscComposer::refresh() {
    for (; seatsListed_ < room_.seats().size(); ++seatsListed_) {
        const classroom::Seat& seat = room_.seats()[seatsListed_];
        const Identity& ship = seat.onEther().briefing().own;
        const QString name = QStringLiteral("%1 (%2)").arg(qt(ship.name), qt(seat.name));
        to_->addItem(qt(ship.mmsi->digits()) + u' ' + name);
        casualty_->insertItem(static_cast<int>(seatsListed_), name, static_cast<int>(seat.onEther().node()));
    }
    // The ship that has just sent an alert is nearly always the one that is meant.
    for (; trafficSeen_ < room_.traffic().size(); ++trafficSeen_) {
        const classroom::Traffic& sent = room_.traffic()[trafficSeen_];
        const int row = sent.call && sent.call->kind == Kind::DistressAlert
                            ? casualty_->findText(qt(sent.from) + QStringLiteral(" ("), Qt::MatchStartsWith)
                            : -1;
        if (row >= 0 && !casualty_->hasFocus())
            casualty_->setCurrentIndex(row);
    }
    const unsigned asks = callForms[static_cast<std::size_t>(form_->currentIndex())].asks;
    for (const auto& [box, asked] : {std::pair{to_, To},
                                     {casualty_, Casualty},
                                     {nature_, Trouble},
                                     {priority_, Category},
                                     {channel_, Proposal}})
        box->parentWidget()->setVisible((asks & asked) != 0);
    const auto call = composed();
    const auto sent = call ? dsc::decode(dsc::encode(*call)) : std::nullopt;
    send_->setEnabled(sent.has_value());
    preview_->setText(sent ? qt(dsc::describe(*sent, room_.setup().language))
                           : tr("This call needs a sender that has an MMSI, and an address of nine digits."));
}

std::optional<dsc::Call> DscComposer::composed() const {
    const CallForm& form = callForms[static_cast<std::size_t>(form_->currentIndex())];
    const NodeId sender = from_->currentData().toUInt();
    const auto& from = room_.world().identityOf(sender).mmsi;
    const auto to = Mmsi::parse(to_->currentText().trimmed().section(u' ', 0, 0).toStdString());
    if (!from || ((form.asks & To) && !to))
        return std::nullopt;
    const LatLon here = room_.world().ether().aerial(sender).position;
    dsc::Call call{
        .kind = form.kind, .from = *from, .reply = form.reply, .fromEpirb = (form.asks & Beacon) != 0};
    if (form.asks & To)
        call.to = to;
    if (form.asks & Category)
        call.priority = std::max(static_cast<Priority>(priority_->currentIndex()),
                                 form.kind == Kind::AllShips ? Priority::Safety : Priority::Routine);
    if (form.asks & Proposal)
        call.channel = Channel(channel_->currentData().toInt());
    if (form.asks & Region)
        call.area = dsc::Area{static_cast<int>(std::ceil(here.lat)) + 1,
                              static_cast<int>(std::floor(here.lon)) - 1, 3, 3};
    if (form.kind == Kind::PositionRequest && form.reply == dsc::Reply::Able) {
        call.position = here;
        call.time = room_.waters().clock.after(room_.now());
    }
    if (form.kind <= Kind::DistressRelay)
        fillInDistress(call, (form.asks & Casualty) && casualty_->count() > 0
                                 ? casualty_->currentData().toUInt()
                                 : sender);
    return call;
}

/// An acknowledgement repeats the alert, if there was one.
void DscComposer::fillInDistress(dsc::Call& call, NodeId casualty) const {
    const auto& mmsi = room_.world().identityOf(casualty).mmsi;
    call.priority = Priority::Distress;
    if (call.kind != Kind::DistressAlert)
        call.casualty = mmsi;
    call.position = room_.world().ether().aerial(casualty).position;
    call.time = room_.waters().clock.after(room_.now());
    if (call.kind != Kind::DistressAck) {
        call.nature = call.fromEpirb ? Nature::Undesignated : static_cast<Nature>(nature_->currentIndex());
        return;
    }
    for (const classroom::Traffic& sent : room_.traffic()) {
        if (sent.call && sent.call->kind == Kind::DistressAlert && sent.call->from == mmsi)
            std::tie(call.nature, call.position, call.time) =
                std::tie(sent.call->nature, sent.call->position, sent.call->time);
    }
}

} // namespace kanal16::ui
