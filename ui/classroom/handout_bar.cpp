#include "ui/classroom/handout_bar.h"

#include "core/exam/paper_code.h"
#include "ui/classroom/form_parts.h"
#include "ui/practice/content_lists.h"
#include "ui/theme/fresh_seed.h"
#include "ui/theme/theme.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QMenu>
#include <QPushButton>

#include <algorithm>

namespace kanal16::ui {
namespace {

constexpr std::string_view pairPrefix = "pair:";
constexpr std::string_view examPrefix = "exam:";

} // namespace

HandoutBar::HandoutBar(const exam::Catalogue& catalogue, const classroom::Classroom& room, QWidget* parent)
    : QWidget(parent), room_(room), work_(choiceBox("handout", tr("Task or exam paper"))),
      handOut_(namedButton("hand-out", {}, "primary")), takeBack_(namedButton("take-back", tr("Take back"))),
      more_(namedButton("seat-menu", tr("Seat ▾"))) {
    const Briefing& waters = room.waters();
    addHeading(*work_, tr("In pairs, on the shared ether"));
    for (const classroom::PairTask task : classroom::pairTasksFor(waters.book))
        addEntry(*work_, qt(pairPrefix) + qt(nameOf(task)),
                 qt(waters.say("class.pair." + std::string(nameOf(task)))));
    addHeading(*work_, tr("Exam papers"));
    for (const exam::Exam& exam : catalogue.exams)
        addEntry(*work_, qt(examPrefix) + qt(exam.id), qt(exam.title.in(waters.language)));
    addScenarios(*work_, waters.library, waters.book, waters.language);
    chooseId(*work_, {});
    takeBack_->setToolTip(tr("Ends the task, and returns the seat to the shared ether."));
    auto* menu = new QMenu(this);
    more_->setMenu(menu);
    QBoxLayout* row = rowOf({work_, handOut_, takeBack_, more_});
    row->setStretch(0, 1);
    bareColumn(*this)->addLayout(row);
    connect(menu, &QMenu::aboutToShow, this, [this, menu] { fillSeatMenu(*menu); });
    connect(handOut_, &QPushButton::clicked, this, &HandoutBar::handOut);
    connect(takeBack_, &QPushButton::clicked, this, [this] {
        for (const classroom::SeatId seat : addressees())
            emit command(classroom::move::Finish{seat});
    });
    showChoice({}, {});
}

void HandoutBar::showChoice(std::vector<classroom::SeatId> chosen, std::vector<classroom::SeatId> present) {
    chosen_ = std::move(chosen);
    present_ = std::move(present);
    handOut_->setText(chosen_.empty() ? tr("Hand to all") : tr("Hand to %1 chosen").arg(chosen_.size()));
    for (QPushButton* button : {handOut_, takeBack_})
        button->setEnabled(!addressees().empty());
    more_->setEnabled(!chosen_.empty());
}

std::vector<classroom::SeatId> HandoutBar::addressees() const {
    std::vector<classroom::SeatId> seats = chosen_;
    for (classroom::SeatId seat = 0; chosen_.empty() && seat < room_.seats().size(); ++seat) {
        if (!room_.seats()[seat].removed)
            seats.push_back(seat);
    }
    return seats;
}

void HandoutBar::handOut() {
    namespace move = classroom::move;
    const std::string id = chosenId(*work_);
    const auto drawSeed = [] { return seedSource().bounded(exam::largestShortSeed); };
    if (id.starts_with(pairPrefix)) {
        const std::vector<classroom::SeatId> seats = chosen_.empty() ? present_ : chosen_;
        for (std::size_t first = 0; first + 1 < seats.size(); first += 2)
            emit command(move::HandPair{seats[first], seats[first + 1],
                                        *fromName<classroom::PairTask>(id.substr(pairPrefix.size()))});
        if (seats.size() % 2 != 0)
            emit notice(tr("%1 has no partner. Choose two seats with Ctrl to pair them.")
                            .arg(qt(room_.seats()[seats.back()].name)));
        return;
    }
    // All sit the same paper, but each gets a task's ship and place drawn afresh.
    const std::string paper =
        id.starts_with(examPrefix) ? exam::paperCode(id.substr(examPrefix.size()), drawSeed()) : "";
    for (const classroom::SeatId seat : addressees())
        emit command(paper.empty() ? classroom::Move(move::HandTask{seat, id, drawSeed()})
                                   : move::HandPaper{seat, paper});
}

void HandoutBar::fillSeatMenu(QMenu& menu) {
    namespace move = classroom::move;
    menu.clear();
    if (chosen_.empty())
        return;
    const auto addForEach = [&](const QString& text,
                                const std::function<classroom::Move(classroom::SeatId)>& moveFor) {
        menu.addAction(text, this, [this, moveFor, seats = chosen_] {
            for (const classroom::SeatId seat : seats)
                emit command(moveFor(seat));
        });
    };
    menu.addAction(tr("Put on the projector"), this, [this] { emit projectionRequested(chosen_); });
    const bool hasGps = room_.seats()[chosen_.front()].gps;
    addForEach(hasGps ? tr("Take the GPS away") : tr("Give the GPS back"), [hasGps](classroom::SeatId seat) {
        return move::Gps{seat, !hasGps};
    });
    menu.addSeparator();
    addForEach(tr("Release for another computer"), [](classroom::SeatId seat) {
        return move::Tie{seat, {}};
    });
    addForEach(tr("Remove from the class"), [](classroom::SeatId seat) { return move::Remove{seat}; });
}

} // namespace kanal16::ui
