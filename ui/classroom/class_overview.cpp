#include "ui/classroom/class_overview.h"

#include "core/classroom/results.h"
#include "core/content/by_id.h"
#include "ui/classroom/class_chart.h"
#include "ui/classroom/export_button.h"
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

ClassOverview::ClassOverview(const classroom::ClassView& room, QWidget* parent)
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
    const radio::Model* radio = findById(room.library().radios, room.setup().radio);
    panel_->setModel(radio ? *radio : room.library().radios.front());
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
    QBoxLayout* column = bareColumn(*this);
    if (room.venue().markedAgain)
        column->addWidget(parts::text(ExportButton::markedAgainText(), "hint", "marking"));
    column->addLayout(row, 1);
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

void ClassOverview::showRoom(const classroom::ClassView& room,
                             const std::function<bool(classroom::SeatId)>& isConnected) {
    showSeats(room, isConnected);
    showTraffic(room);
    showChosenSeat(room);
    if (chart_->isVisible())
        chart_->showRoom(room);
    if (slips_->isVisible())
        showSlips(room);
}

void ClassOverview::showSeats(const classroom::ClassView& room,
                              const std::function<bool(classroom::SeatId)>& isConnected) {
    keepRows(*seats_, room.seatCount());
    nobody_->setVisible(room.seatCount() == 0);
    for (classroom::SeatId id = 0; id < room.seatCount(); ++id) {
        const classroom::SeatStatus seat = room.statusOf(id);
        const radio::Snapshot& set = seat.set;
        QTreeWidgetItem& row = rowAt(*seats_, id);
        const bool present = !seat.removed && isConnected(id);
        const QString name = qt(seat.name);
        row.setText(Learner, seat.removed ? tr("%1 (removed)").arg(name)
                             : present    ? name
                                          : tr("%1 (away)").arg(name));
        row.setForeground(Learner, present ? colour::text : colour::muted);
        row.setText(Ship, qt(seat.shipInHand.name));
        row.setText(Tuned, !set.on ? tr("off")
                                   : qt(set.channel.text()) +
                                         (set.transmitting ? QStringLiteral(" TX") : QString()));
        row.setForeground(Tuned, set.transmitting ? colour::danger : colour::text);
        row.setText(Shows, (set.alarm ? QStringLiteral("⚠ ") : QString()) + qt(set.screen.title) +
                               (seat.gps ? QString() : u' ' + tr("(no GPS)")));
        row.setText(Work, qt(seat.work));
        const auto& call = seat.lastCall;
        row.setText(LastCall,
                    call ? scoreText({call->verdict, call->score}) + u' ' + qt(call->remark) : QString());
        row.setForeground(LastCall, call && call->verdict == Verdict::Pass ? colour::good : colour::danger);
        if (row.isDisabled() != seat.removed)
            row.setDisabled(seat.removed);
    }
}

void ClassOverview::showChosenSeat(const classroom::ClassView& room) {
    const auto chosen = chosenSeats();
    panel_->setHidden(chosen.empty());
    std::vector<classroom::Record> records;
    std::vector<std::size_t> extent;
    if (chosen.empty()) {
        seatName_->setText(tr("Choose a seat to see its radio, its calls and its findings."));
    } else {
        const classroom::SeatStatus seat = room.statusOf(chosen.back());
        const Identity& ship = seat.shipInHand;
        seatName_->setText(QStringList{qt(seat.name), qt(ship.name),
                                       qt(ship.callSign ? ship.callSign->text() : ""),
                                       qt(ship.mmsi ? ship.mmsi->digits() : "")}
                               .join(QStringLiteral(" · ")));
        panel_->showSnapshot(seat.set);
        const classroom::SeatMarks marks = room.marksOf(chosen.back());
        if (marks.hasWorked())
            records = marks.records();
        if (marks.task)
            records.push_back(*marks.task);
        extent.push_back(chosen.back());
        for (const auto& [title, result] : records)
            extent.insert(extent.end(), {result.calls.size(), result.handling.size(),
                                         static_cast<std::size_t>(result.verdict)});
        if (recordsShown_.empty() || recordsShown_.front() != chosen.back())
            chart_->choose(static_cast<NodeId>(room.venue().stations.size() + 1 + chosen.back()));
    }
    if (std::exchange(recordsShown_, extent) != extent)
        records_->showRecords(records);
}

void ClassOverview::showTraffic(const classroom::ClassView& room) {
    constexpr std::size_t mostAtOnce = 300;
    const auto& traffic = room.traffic();
    if (traffic.size() < logged_ || traffic.size() > logged_ + mostAtOnce) {
        log_->restart();
        logged_ = traffic.size() - std::min(traffic.size(), mostAtOnce);
    }
    const TimeOfDay start = room.venue().clock;
    for (; logged_ < traffic.size(); ++logged_) {
        const classroom::Traffic& sent = traffic[logged_];
        log_->addOverheard(start.after(sent.time), sent.from, sent.channel, sent.words);
    }
}

void ClassOverview::showSlips(const classroom::ClassView& room) {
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
