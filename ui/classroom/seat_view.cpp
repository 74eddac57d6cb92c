#include "ui/classroom/seat_view.h"

#include "core/content/by_id.h"
#include "ui/classroom/form_parts.h"
#include "ui/classroom/records_view.h"
#include "ui/exam/page_parts.h"
#include "ui/practice/chart_view.h"
#include "ui/theme/theme.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QScrollBar>
#include <QStackedWidget>

#include <utility>

namespace kanal16::ui {

SeatView::SeatView(const Library& library, Language language, QWidget* parent)
    : QWidget(parent), library_(library), language_(language), title_(parts::text({}, "strong")),
      state_(plainLabel({}, "alarm")), handIn_(namedButton("hand-in", tr("Hand in"), "primary")),
      results_(namedButton("my-results", tr("My results"))), card_(parts::scrollArea()),
      views_(new QStackedWidget), console_(new SeatConsole(library, language)), records_(new RecordsView) {
    QPushButton* leave = namedButton("leave-class", tr("Leave class"));
    state_->setObjectName(QStringLiteral("seat-state"));
    state_->setWordWrap(false);
    title_->setWordWrap(false);
    results_->setCheckable(true);
    card_->setObjectName(QStringLiteral("seat-card"));
    card_->setAccessibleName(tr("Task"));
    card_->setFixedWidth(350);
    views_->addWidget(console_);
    views_->addWidget(records_);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(12, 8, 12, 10);
    column->addLayout(rowOf({title_, nullptr, state_, handIn_, results_, leave}));
    column->addLayout(rowOf({card_, views_}), 1);
    setFocusProxy(console_);
    handIn_->hide();
    showState();
    connect(console_, &SeatConsole::request, this, &SeatView::request);
    connect(leave, &QPushButton::clicked, this, &SeatView::leaveRequested);
    connect(handIn_, &QPushButton::clicked, this, [this] { emit request(classroom::request::HandIn{}); });
    connect(results_, &QPushButton::clicked, this, [this](bool wanted) {
        wanted ? emit request(classroom::request::Results{}) : turnToResults(false);
    });
}

void SeatView::take(const classroom::Notice& notice) {
    console_->take(notice);
    if (const auto* welcome = std::get_if<classroom::notice::Welcome>(&notice)) {
        title_->setText(tr("%1, seat %2").arg(qt(welcome->className), QString::number(welcome->seat + 1)));
        connected_ = true;
        showState();
    } else if (const auto* card = std::get_if<classroom::Card>(&notice)) {
        frozen_ = card->frozen;
        showState();
        showCard(*card);
    } else if (const auto* record = std::get_if<classroom::Record>(&notice)) {
        records_->showRecords({*record});
        turnToResults(true);
    } else if (const auto* results = std::get_if<classroom::notice::Results>(&notice)) {
        records_->showRecords(results->records);
        turnToResults(true);
    } else if (const auto* display = std::get_if<classroom::notice::Display>(&notice);
               display && display->snapshot.alarm) {
        turnToResults(false);
    }
}

void SeatView::turnToResults(bool shown) {
    results_->setChecked(shown);
    results_->setText(shown ? tr("Back to the radio") : tr("My results"));
    QWidget* view = shown ? static_cast<QWidget*>(records_) : console_;
    if (views_->currentWidget() == view)
        return;
    views_->setCurrentWidget(view);
    if (isVisible())
        view->setFocus();
}

void SeatView::showInterrupted() {
    connected_ = false;
    showState();
}

void SeatView::showState() {
    state_->setText(!connected_ ? tr("The line to the class is down. Trying again…")
                    : frozen_   ? tr("The instructor has frozen the room.")
                                : QString());
    state_->setHidden(state_->text().isEmpty());
    const bool thaws = !console_->isEnabled() && state_->isHidden();
    console_->setEnabled(state_->isHidden());
    if (thaws && console_->isVisible())
        console_->setFocus();
}

void SeatView::showCard(const classroom::Card& card) {
    const bool isNew = std::exchange(story_, card.story) != card.story;
    if (isNew && card.ownEther)
        turnToResults(false);
    handIn_->setVisible(card.ownEther);
    const int scrolled = isNew ? 0 : card_->verticalScrollBar()->value();
    QVBoxLayout* column = parts::addCard(*parts::freshColumn(*card_, card_->width()));
    column->setSpacing(6);
    const auto addHeading = [&](const QString& heading) {
        column->addSpacing(6);
        column->addWidget(parts::text(heading.toUpper(), "heading"));
    };
    column->addWidget(parts::text(qt(card.title), "title"));
    column->addWidget(parts::text(qt(card.story), "", "story"));

    QList<std::pair<QString, QString>> steps;
    for (const auto& [text, state] : card.steps)
        steps.emplaceBack(state == GoalState::Open   ? QString::number(steps.size() + 1)
                          : state == GoalState::Done ? QStringLiteral("✓")
                                                     : QStringLiteral("✗"),
                          qt(text));
    if (!steps.isEmpty()) {
        addHeading(tr("What to do"));
        column->addLayout(parts::table(steps, 14));
    }

    const RuleBook* book = findById(library_.books.all(), card.rules);
    const bool usesDsc = !book || book->usesDsc;
    const Identity& ship = card.ship;
    QList<std::pair<QString, QString>> papers{
        {tr("Name"), qt(ship.type + " " + ship.name)},
        {tr("Call sign"), qt(ship.callSign ? ship.callSign->text() : "")},
        {QStringLiteral("MMSI"), qt(ship.mmsi && usesDsc ? ship.mmsi->digits() : "")},
        {tr("Position"), qt(card.position)},
        {tr("Time"),
         (book && book->clock != ClockZone::Utc ? tr("%1 local time") : tr("%1 UTC")).arg(qt(card.clock))}};
    papers.removeIf([](const auto& row) { return row.second.isEmpty(); });
    addHeading(tr("Your ship"));
    column->addLayout(parts::table(papers, 72));

    Chart chart{card.spot};
    QList<std::pair<QString, QString>> stations;
    for (const auto& [station, detail, spot] : card.stations) {
        QStringList facts{qt(station.callSign && !station.coast ? station.callSign->text() : ""),
                          qt(station.mmsi && usesDsc ? station.mmsi->digits() : ""), qt(detail)};
        facts.removeAll(QString());
        stations.emplaceBack(qt(station.name), facts.join(QStringLiteral(" · ")));
        // A line of the handbook has no place on the chart.
        if (spot != LatLon{})
            chart.symbols.push_back({station, spot});
    }
    chart.symbols.push_back({ship, card.spot, true});
    if (const Area* area = findById(library_.areas, card.area))
        column->addWidget(new ChartView(*area, language_, std::move(chart)), 1);
    addHeading(tr("Stations"));
    column->addLayout(parts::table(stations, 116));
    QTimer::singleShot(0, card_, [this, scrolled] { card_->verticalScrollBar()->setValue(scrolled); });
}

} // namespace kanal16::ui
