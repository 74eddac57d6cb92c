#include "ui/classroom/instructor_desk.h"

#include "ui/classroom/class_chart.h"
#include "ui/classroom/class_overview.h"
#include "ui/classroom/dsc_composer.h"
#include "ui/classroom/export_button.h"
#include "ui/classroom/form_parts.h"
#include "ui/classroom/handout_bar.h"
#include "ui/classroom/projector.h"
#include "ui/classroom/station_desk.h"
#include "ui/exam/page_parts.h"
#include "ui/theme/theme.h"

#include <QBoxLayout>
#include <QLabel>
#include <QScrollArea>
#include <QTabWidget>
#include <QTimer>

namespace kanal16::ui {

InstructorDesk::InstructorDesk(const exam::Catalogue& catalogue, const classroom::Classroom& room, Door door,
                               QWidget* parent)
    : QWidget(parent), room_(room), door_(std::move(door)), overview_(new ClassOverview(room)),
      handouts_(new HandoutBar(catalogue, room)), stations_(new StationDesk(room)),
      composer_(new DscComposer(room)), freeze_(namedButton("freeze", tr("Freeze"))),
      lock_(namedButton("lock", tr("Lock"))) {
    overview_->addBelowSeats(rowOf({handouts_}));
    overview_->tabs().insertTab(1, stations_, tr("Speak"));
    QScrollArea* calls = parts::scrollArea();
    calls->setWidget(composer_);
    const int dscTab = overview_->tabs().insertTab(2, calls, QStringLiteral("DSC"));
    overview_->tabs().setTabVisible(dscTab, room.waters().book.usesDsc);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(12, 8, 12, 10);
    column->addLayout(buildBar());
    column->addWidget(overview_, 1);
    setFocusProxy(overview_);

    connect(handouts_, &HandoutBar::command, this, &InstructorDesk::command);
    connect(handouts_, &HandoutBar::notice, this, &InstructorDesk::notice);
    connect(handouts_, &HandoutBar::projectionRequested, this, &InstructorDesk::project);
    connect(stations_, &StationDesk::command, this, &InstructorDesk::command);
    connect(composer_, &DscComposer::command, this, &InstructorDesk::command);
    connect(&overview_->chart(), &ClassChart::moved, this, [this](NodeId ship, LatLon to) {
        emit command(classroom::move::MoveShip{ship, to});
        refresh();
    });
    connect(overview_, &ClassOverview::outdated, this, &InstructorDesk::refresh);
    auto* timer = new QTimer(this);
    timer->callOnTimeout(this, &InstructorDesk::refresh);
    timer->start(std::chrono::milliseconds(250));
}

QLayout* InstructorDesk::buildBar() {
    QLabel* name = parts::text(qt(room_.setup().name), "title");
    QLabel* door = parts::text(tr("Address %1   Code %2").arg(door_.addresses.first(), door_.code), "hint",
                               "class-door");
    for (QLabel* label : {name, door})
        label->setWordWrap(false);
    name->setMaximumWidth(240);
    door->setMinimumWidth(0);
    door->setTextInteractionFlags(Qt::TextSelectableByMouse);
    door->setToolTip(door_.addresses.join(u'\n'));
    QPushButton* projector = namedButton("projector", tr("Projector"));
    projector->setToolTip(tr("Shows the address and the code, full screen."));
    freeze_->setToolTip(tr("Stops the clock and every radio."));
    lock_->setToolTip(tr("Lets no one new in."));
    for (QPushButton* button : {freeze_, lock_})
        button->setCheckable(true);
    QPushButton* replay = namedButton("replay-class", tr("Replay"));
    auto* exporter =
        new ExportButton([this]() -> const classroom::ClassView& { return room_; }, QDate::currentDate());
    QPushButton* end = namedButton("end-class", tr("End class"));
    connect(projector, &QPushButton::clicked, this, [this] { project({}); });
    connect(freeze_, &QPushButton::clicked, this,
            [this](bool on) { emit command(classroom::move::Freeze{on}); });
    connect(lock_, &QPushButton::clicked, this, [this](bool on) { emit command(classroom::move::Lock{on}); });
    connect(replay, &QPushButton::clicked, this, &InstructorDesk::replayRequested);
    connect(exporter, &ExportButton::saved, this, &InstructorDesk::notice);
    connect(exporter, &ExportButton::failed, this, &InstructorDesk::problem);
    connect(end, &QPushButton::clicked, this, &InstructorDesk::endRequested);
    QBoxLayout* bar = rowOf({name, door, nullptr, projector, freeze_, lock_, replay, exporter, end});
    bar->insertSpacing(1, 10);
    return bar;
}

void InstructorDesk::refresh() {
    refreshProjector();
    if (!isVisible())
        return;
    overview_->showRoom(room_, door_.isConnected);
    std::vector<classroom::SeatId> present;
    for (classroom::SeatId seat = 0; seat < room_.seats().size(); ++seat) {
        if (door_.isConnected(seat))
            present.push_back(seat);
    }
    handouts_->showChoice(overview_->chosenSeats(), std::move(present));
    stations_->refresh();
    if (composer_->isVisible())
        composer_->refresh();
    freeze_->setChecked(room_.isFrozen());
    freeze_->setText(room_.isFrozen() ? tr("Frozen") : tr("Freeze"));
    lock_->setChecked(room_.isLocked());
    lock_->setText(room_.isLocked() ? tr("Locked") : tr("Lock"));
}

void InstructorDesk::project(const std::vector<classroom::SeatId>& seats) {
    projected_ = seats;
    if (!projector_) {
        projector_ =
            new Projector(room_.waters().library, room_.waters().radio, room_.setup().language, this);
        projector_->setAttribute(Qt::WA_DeleteOnClose);
    }
    refreshProjector();
    projector_->present();
}

void InstructorDesk::refreshProjector() {
    if (!projector_)
        return;
    if (projected_.empty()) {
        QStringList names;
        for (classroom::SeatId seat = 0; seat < room_.seats().size(); ++seat) {
            if (door_.isConnected(seat))
                names << qt(room_.seats()[seat].name);
        }
        return projector_->showInvitation(qt(room_.setup().name), door_.addresses, door_.code, names);
    }
    const classroom::Seat* partner = projected_.size() > 1 ? &room_.seats()[projected_[1]] : nullptr;
    projector_->showSlide(classroom::slideOf(room_.seats()[projected_.front()], partner));
}

} // namespace kanal16::ui
