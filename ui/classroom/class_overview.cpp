#include "ui/classroom/class_overview.h"

#include "core/classroom/results.h"
#include "ui/classroom/class_chart.h"
#include "ui/classroom/form_parts.h"
#include "ui/classroom/records_view.h"
#include "ui/exam/page_parts.h"
#include "ui/panel/radio_panel.h"
#include "ui/practice/traffic_log.h"
#include "ui/theme/theme.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QTabWidget>
#include <QTreeWidget>

namespace kanal16::ui {
namespace {

enum SeatColumn { Learner, Ship, Tuned, Shows, Work, LastCall };

QTreeWidget* classTable(const char* name, const QString& label, const QStringList& headings) {
    auto* table = new QTreeWidget;
    table->setObjectName(QLatin1String(name));
    table->setAccessibleName(label);
    table->setHeaderLabels(headings);
    table->setRootIsDecorated(false);
    table->setUniformRowHeights(true);
    table->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    table->header()->setSectionsMovable(false);
    return table;
}

QTreeWidgetItem& rowAt(QTreeWidget& table, std::size_t row) {
    QTreeWidgetItem* item = table.topLevelItem(static_cast<int>(row));
    return item ? *item : *new QTreeWidgetItem(&table);
}

void keepRows(QTreeWidget& table, std::size_t rows) {
    while (table.topLevelItemCount() > static_cast<int>(rows))
        delete table.topLevelItem(table.topLevelItemCount() - 1);
}

QWidget* tabOf(std::initializer_list<QWidget*> widgets) {
    auto* tab = new QWidget;
    QBoxLayout* column = bareColumn(*tab);
    column->addSpacing(8);
    for (QWidget* widget : widgets)
        column->addWidget(widget, widget == *std::prev(widgets.end()) ? 1 : 0);
    return tab;
}

} // namespace

ClassOverview::ClassOverview(const classroom::Classroom& room, QWidget* parent)
    : QWidget(parent),
      seats_(classTable("seats", tr("Seats"),
                        {tr("Learner"), tr("Ship"), tr("Ch"), tr("Display"), tr("Task"), tr("Last call")})),
      nobody_(parts::text(tr("No one has joined yet."), "muted")), log_(new TrafficLog),
      tabs_(new QTabWidget), seatName_(parts::text({}, "strong")), panel_(new RadioPanel),
      records_(new RecordsView), chart_(new ClassChart(room)),
      slips_(classTable("slips", tr("Commonest slips"), {tr("Slip"), tr("Seats"), tr("Times")})) {
    seats_->setSelectionMode(QAbstractItemView::ExtendedSelection);
    for (const auto& [column, width] :
         {std::pair{Learner, 130}, {Ship, 100}, {Tuned, 50}, {Shows, 125}, {Work, 110}})
        seats_->setColumnWidth(column, width);
    nobody_->setAlignment(Qt::AlignCenter);
    bareColumn(*seats_->viewport())->addWidget(nobody_);
    slips_->setWordWrap(true);
    slips_->header()->setStretchLastSection(false);
    slips_->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    slips_->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    log_->setPlaceholderText(tr("All that goes over the shared ether appears here."));
    panel_->setLanguage(room.setup().language);
    panel_->setModel(room.waters().radio);
    panel_->setExplaining(true);
    panel_->setFixedHeight(panel_->minimumSizeHint().height());
    tabs_->setObjectName(QStringLiteral("class-tabs"));
    tabs_->setFixedWidth(panel_->minimumSizeHint().width());
    tabs_->addTab(tabOf({seatName_, panel_, records_}), tr("Seat"));
    tabs_->addTab(
        tabOf({parts::text(tr("Drag a ship to move it, or choose its seat and use the arrow keys here. "
                              "The wheel, + and − zoom."),
                           "muted", "chart-hint"),
               chart_}),
        tr("Chart"));
    tabs_->addTab(tabOf({slips_}), tr("Slips"));

    auto* left = new QWidget;
    left_ = bareColumn(*left);
    left_->addWidget(seats_, 3);
    left_->addWidget(log_, 2);
    QBoxLayout* row = rowOf({left, tabs_});
    row->setSpacing(12);
    bareColumn(*this)->addLayout(row);
    setFocusProxy(seats_);
    // Queued, because showRoom itself can change the choice.
    connect(seats_, &QTreeWidget::itemSelectionChanged, this, &ClassOverview::outdated, Qt::QueuedConnection);
    connect(tabs_, &QTabWidget::currentChanged, this, &ClassOverview::outdated, Qt::QueuedConnection);
}

void ClassOverview::addBelowSeats(QLayout* row) {
    left_->insertLayout(1, row);
}

std::vector<classroom::SeatId> ClassOverview::chosenSeats() const {
    std::vector<classroom::SeatId> chosen;
    for (QTreeWidgetItem* item : seats_->selectedItems()) {
        if (!item->isDisabled())
            chosen.push_back(static_cast<classroom::SeatId>(seats_->indexOfTopLevelItem(item)));
    }
    return chosen;
}

void ClassOverview::showRoom(const classroom::Classroom& room,
                             const std::function<bool(classroom::SeatId)>& isConnected) {
    showSeats(room, isConnected);
    showTraffic(room);
    showChosenSeat(room);
    if (chart_->isVisible())
        chart_->showRoom(room);
    if (slips_->isVisible())
        showSlips(room);
}

void ClassOverview::showSeats(const classroom::Classroom& room,
                              const std::function<bool(classroom::SeatId)>& isConnected) {
    keepRows(*seats_, room.seats().size());
    nobody_->setVisible(room.seats().empty());
    for (classroom::SeatId id = 0; id < room.seats().size(); ++id) {
        const classroom::Seat& seat = room.seats()[id];
        const radio::Snapshot set = seat.station().radio().snapshot();
        QTreeWidgetItem& row = rowAt(*seats_, id);
        const bool present = !seat.removed && isConnected(id);
        const QString name = qt(seat.name);
        row.setText(Learner, seat.removed ? tr("%1 (removed)").arg(name)
                             : present    ? name
                                          : tr("%1 (away)").arg(name));
        row.setForeground(Learner, present ? colour::text : colour::muted);
        row.setText(Ship, qt(seat.station().briefing().own.name));
        row.setText(Tuned, !set.on ? tr("off")
                                   : qt(set.channel.text()) +
                                         (set.transmitting ? QStringLiteral(" TX") : QString()));
        row.setForeground(Tuned, set.transmitting ? colour::danger : colour::text);
        row.setText(Shows, (set.alarm ? QStringLiteral("⚠ ") : QString()) + qt(set.screen.title) +
                               (seat.gps ? QString() : u' ' + tr("(no GPS)")));
        row.setText(Work, qt(seat.hasTask() ? seat.task()->briefing().scenario.title.in(room.setup().language)
                             : seat.orders  ? seat.orders->title
                                            : seat.paper));
        const auto& call = seat.lastCall();
        const auto findings = call ? classroom::findingsOf({.calls = {*call}}) : std::vector<std::string>{};
        row.setText(LastCall, call ? scoreText({call->grade.verdict, call->grade.score}) + u' ' +
                                         qt(findings.empty() ? call->title : findings.front())
                                   : QString());
        row.setForeground(LastCall,
                          call && call->grade.verdict == Verdict::Pass ? colour::good : colour::danger);
        if (row.isDisabled() != seat.removed)
            row.setDisabled(seat.removed);
    }
}

void ClassOverview::showChosenSeat(const classroom::Classroom& room) {
    const auto chosen = chosenSeats();
    panel_->setHidden(chosen.empty());
    std::vector<classroom::Record> records;
    std::vector<std::size_t> extent;
    if (chosen.empty()) {
        seatName_->setText(tr("Choose a seat to see its radio, its calls and its findings."));
    } else {
        const classroom::Seat& seat = room.seats()[chosen.back()];
        const Identity& ship = seat.station().briefing().own;
        seatName_->setText(
            QStringList{qt(seat.name), qt(ship.name), qt(ship.callSign->text()), qt(ship.mmsi->digits())}
                .join(QStringLiteral(" · ")));
        panel_->showSnapshot(seat.station().radio().snapshot());
        if (seat.hasWorked())
            records = seat.records();
        if (const Exercise* task = seat.task()) {
            // What is still to be done is no fault yet.
            Result soFar = task->result();
            std::erase_if(soFar.handling, [](const HandlingFinding& f) {
                return f.rule == "not-done" || f.rule == "nothing-sent";
            });
            soFar.verdict = Verdict::Repeat;
            records.push_back({task->briefing().scenario.title.in(room.setup().language), soFar});
        }
        extent.push_back(chosen.back());
        for (const auto& [title, result] : records)
            extent.insert(extent.end(), {result.calls.size(), result.handling.size(),
                                         static_cast<std::size_t>(result.verdict)});
        if (recordsShown_.empty() || recordsShown_.front() != chosen.back())
            chart_->choose(seat.onEther().node());
    }
    if (std::exchange(recordsShown_, extent) != extent)
        records_->showRecords(records);
}

void ClassOverview::showTraffic(const classroom::Classroom& room) {
    constexpr std::size_t mostAtOnce = 300;
    const auto& traffic = room.traffic();
    if (traffic.size() < logged_ || traffic.size() > logged_ + mostAtOnce) {
        log_->restart();
        logged_ = traffic.size() - std::min(traffic.size(), mostAtOnce);
    }
    for (; logged_ < traffic.size(); ++logged_) {
        const classroom::Traffic& sent = traffic[logged_];
        log_->addOverheard(room.waters().clock.after(sent.time), sent.from, sent.channel, sent.words);
    }
}

void ClassOverview::showSlips(const classroom::Classroom& room) {
    const auto slips = classroom::commonestSlips(room);
    keepRows(*slips_, slips.size());
    for (std::size_t index = 0; index < slips.size(); ++index) {
        QTreeWidgetItem& row = rowAt(*slips_, index);
        row.setText(0, qt(slips[index].title));
        row.setText(1, QString::number(slips[index].seats));
        row.setText(2, QString::number(slips[index].times));
    }
}

} // namespace kanal16::ui
