#include "ui/drill/drill_chooser.h"

#include "ui/drill/looks.h"
#include "ui/theme/theme.h"

#include <QBoxLayout>
#include <QGridLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QPushButton>

#include <algorithm>

namespace kanal16::ui {
namespace {

constexpr int cardsInARow = 3;

} // namespace

DrillChooser::DrillChooser(const Phrasebook& phrases, Language language, QWidget* parent)
    : QWidget(parent), phrases_(phrases), language_(language), rules_(looks::label({}, "rules", 0, "muted")) {
    setStyleSheet(
        QStringLiteral("QPushButton { background: %1; border: 2px solid %1; border-radius: 8px; padding: 0; }"
                       "QPushButton:hover { background: %2; border-color: %2; }"
                       "QPushButton:focus { border-color: %3; }")
            .arg(colour::surface.name(), colour::raised.name(), colour::accent.name()));
    auto* grid = new QGridLayout;
    grid->setSpacing(12);
    for (const drill::Drill drill : drill::allDrills) {
        const int index = static_cast<int>(cards_.size());
        cards_.push_back(newCard(drill));
        grid->addWidget(cards_.back().button, index / cardsInARow, index % cardsInARow);
    }
    setFocusProxy(cards_.front().button);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(2);
    column->addWidget(plainLabel(tr("Short drills"), "title"));
    column->addWidget(rules_);
    column->addSpacing(12);
    column->addLayout(grid, 100);
    column->addStretch(1);
}

DrillChooser::Card DrillChooser::newCard(drill::Drill drill) {
    const QString title = qt(drill::titleOf(drill, phrases_, language_));
    const QString summary = qt(drill::summaryOf(drill, phrases_, language_));
    const Card card{looks::button({}, ""), looks::label({}, "sample", 0, "strong"), plainLabel({})};
    card.button->setObjectName(qt(nameOf(drill)));
    card.button->setAccessibleName(title);
    card.button->setAccessibleDescription(summary);
    card.button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Expanding);
    card.button->setMinimumHeight(132);
    card.button->setMaximumHeight(160);
    card.button->setCursor(Qt::PointingHandCursor);
    card.button->installEventFilter(this);
    connect(card.button, &QPushButton::clicked, this, [this, drill, button = card.button] {
        setFocusProxy(button);
        emit chosen(drill);
    });
    looks::tint(*card.sample, colour::accent);
    card.sample->setWordWrap(false);
    card.lastRound->setObjectName(QStringLiteral("last-round"));
    card.lastRound->setWordWrap(false);

    auto* head = new QHBoxLayout;
    head->addWidget(looks::label(title, "title", 16, "strong"), 1);
    head->addWidget(plainLabel(QString::number(cards_.size() + 1), "muted"));
    auto* foot = new QHBoxLayout;
    foot->addWidget(card.sample, 1);
    foot->addWidget(card.lastRound);
    auto* column = new QVBoxLayout(card.button);
    column->setContentsMargins(16, 14, 16, 14);
    column->addLayout(head);
    column->addWidget(looks::label(summary, "summary", 0, "muted"));
    column->addStretch(1);
    column->addLayout(foot);
    return card;
}

void DrillChooser::setRuleBook(const RuleBook& book) {
    rules_->setText(tr("A few minutes each, with new questions every time. Rule book: %1")
                        .arg(qt(book.name.in(language_))));
    const std::string key = "drill.sample." + std::string(nameOf(book.waters)) + ".";
    for (std::size_t i = 0; i < cards_.size(); ++i)
        cards_[i].sample->setText(
            qt(phrases_.say(key + std::string(nameOf(drill::allDrills.at(i))), book.language)));
}

void DrillChooser::setLastRound(drill::Drill drill, int score, bool passed) {
    QLabel& label = *cards_.at(static_cast<std::size_t>(drill)).lastRound;
    label.setText(looks::signFor(passed) + u' ' + tr("%1%").arg(score));
    label.setToolTip(tr("Your last round"));
    looks::tint(label, looks::colourFor(passed));
}

void DrillChooser::clearLastRounds() {
    for (const Card& card : cards_) {
        card.lastRound->clear();
        card.lastRound->setToolTip({});
    }
}

bool DrillChooser::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() != QEvent::KeyPress)
        return false;
    const int key = static_cast<QKeyEvent*>(event)->key();
    if (key >= Qt::Key_1 && key < Qt::Key_1 + std::ssize(cards_)) {
        cards_[key - Qt::Key_1].button->click();
        return true;
    }
    const int step = key == Qt::Key_Right  ? 1
                     : key == Qt::Key_Left ? -1
                     : key == Qt::Key_Down ? cardsInARow
                     : key == Qt::Key_Up   ? -cardsInARow
                                           : 0;
    const auto from =
        std::find_if(cards_.begin(), cards_.end(), [&](const Card& card) { return card.button == watched; });
    if (const auto to = from - cards_.begin() + step; step != 0 && to >= 0 && to < std::ssize(cards_))
        cards_[to].button->setFocus();
    return step != 0;
}

} // namespace kanal16::ui
