#include "ui/practice/debrief_view.h"

#include "ui/practice/markup.h"
#include "ui/theme/theme.h"

#include <QBoxLayout>
#include <QGridLayout>
#include <QLabel>
#include <QPushButton>
#include <QScrollArea>
#include <QStyle>

namespace kanal16::ui {
namespace {

QLabel* richLabel(const QString& html, const char* name) {
    QLabel* label = plainLabel({});
    label->setObjectName(QLatin1String(name));
    label->setTextFormat(Qt::RichText);
    label->setText(QStringLiteral("<div style='font-size:15px;line-height:125%'>%1</div>").arg(html));
    label->setAlignment(Qt::AlignTop);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    // One endless word must not push the model answer out of the window.
    label->setMinimumWidth(1);
    return label;
}

std::pair<QFrame*, QVBoxLayout*> newCard() {
    auto* card = new QFrame;
    card->setProperty("role", QStringLiteral("card"));
    auto* column = new QVBoxLayout(card);
    column->setContentsMargins(16, 12, 16, 14);
    column->setSpacing(10);
    return {card, column};
}

template <typename Findings>
QGridLayout* findingTable(const Findings& findings, bool numbered) {
    auto* table = new QGridLayout;
    table->setHorizontalSpacing(10);
    table->setColumnMinimumWidth(0, 84);
    table->setColumnStretch(1, 1);
    int row = 0;
    for (const auto& finding : findings) {
        const QString number =
            numbered && finding.severity != Severity::Note ? QStringLiteral("%1  ").arg(row + 1) : QString();
        QLabel* message = plainLabel(qt(finding.message));
        message->setObjectName(QStringLiteral("finding"));
        message->setMinimumWidth(1);
        table->addWidget(tintedLabel(number + labelOf(finding.severity), colourOf(finding.severity)), row, 0,
                         Qt::AlignTop);
        table->addWidget(message, row++, 1);
    }
    return table;
}

} // namespace

DebriefView::DebriefView(QWidget* parent)
    : QWidget(parent), verdict_(plainLabel({})), summary_(plainLabel({}, "muted")), cards_(new QScrollArea) {
    setObjectName(QStringLiteral("debrief"));
    verdict_->setObjectName(QStringLiteral("verdict"));
    cards_->setWidgetResizable(true);
    cards_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    cards_->setAccessibleName(tr("Debrief"));

    auto* words = new QVBoxLayout;
    words->setSpacing(2);
    words->addWidget(verdict_);
    words->addWidget(summary_);
    auto* top = new QHBoxLayout;
    top->setContentsMargins(4, 2, 0, 4);
    top->addLayout(words, 1);
    addButton(*top, "back", tr("Back to the radio"), &DebriefView::backRequested);
    retry_ = addButton(*top, "retry", tr("Try again"), &DebriefView::retryRequested);
    next_ = addButton(*top, "next", tr("Next"), &DebriefView::nextRequested);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->addLayout(top);
    column->addWidget(cards_, 1);
}

QPushButton* DebriefView::addButton(QBoxLayout& row, const char* name, const QString& text,
                                    void (DebriefView::*signal)()) {
    auto* button = new QPushButton(text);
    button->setObjectName(QLatin1String(name));
    button->setAutoDefault(true);
    connect(button, &QPushButton::clicked, this, signal);
    row.addWidget(button);
    return button;
}

void DebriefView::showResult(const Result& result, int passMark) {
    const bool passed = result.verdict == Verdict::Pass;
    verdict_->setText(passed ? tr("✓ Passed") : tr("✗ Not passed"));
    verdict_->setStyleSheet(QStringLiteral("font-size:24px;font-weight:700;color:") +
                            (passed ? colour::good : colour::danger).name());
    summary_->setText(tr("%1 of 100. To pass, each call and the handling need %2 and no critical finding.")
                          .arg(result.score)
                          .arg(passMark));
    for (QPushButton* button : {retry_, next_}) {
        button->setProperty("role", (button == next_) == passed ? QStringLiteral("primary") : QString());
        style()->unpolish(button);
        style()->polish(button);
    }
    setFocusProxy(passed ? next_ : retry_);

    auto* sheet = new QWidget;
    auto* column = new QVBoxLayout(sheet);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(10);
    if (!result.handling.empty())
        column->addWidget(handlingCard(result));
    for (const GradedCall& call : result.calls)
        column->addWidget(callCard(call));
    if (result.handling.empty())
        column->addWidget(handlingCard(result));
    column->addStretch();
    cards_->setWidget(sheet);
}

QWidget* DebriefView::handlingCard(const Result& result) {
    const auto [card, column] = newCard();
    column->addWidget(plainLabel(tr("Handling the set"), "strong"));
    if (result.handling.empty())
        column->addWidget(
            tintedLabel(tr("✓ Nothing to mend in DSC, channel, power or sequence."), colour::good));
    else
        column->addLayout(findingTable(result.handling, false));
    return card;
}

QWidget* DebriefView::callCard(const GradedCall& call) {
    const auto [card, column] = newCard();
    const Grade& grade = call.grade;
    const bool passed = grade.verdict == Verdict::Pass;
    auto* heading = new QHBoxLayout;
    heading->addWidget(
        plainLabel(tr("%1, on channel %2").arg(qt(call.title), qt(call.channel.text())), "strong"), 1);
    auto* link = new QLabel(QStringLiteral("<a href='#'>%1</a>").arg(tr("Look up the form")));
    link->setTextInteractionFlags(Qt::LinksAccessibleByMouse | Qt::LinksAccessibleByKeyboard);
    connect(link, &QLabel::linkActivated, this,
            [this, procedure = grade.procedure] { emit referenceRequested(procedure); });
    heading->addWidget(link);
    heading->addSpacing(12);
    heading->addWidget(tintedLabel((passed ? tr("✓ %1 of 100") : tr("✗ %1 of 100")).arg(grade.score),
                                   passed ? colour::good : colour::danger));
    column->addLayout(heading);

    auto* sides = new QGridLayout;
    sides->setHorizontalSpacing(28);
    sides->addWidget(plainLabel(tr("You said").toUpper(), "heading"), 0, 0);
    sides->addWidget(plainLabel(tr("Model answer").toUpper(), "heading"), 0, 1);
    sides->addWidget(richLabel(markedUp(call.text, grade), "said"), 1, 0);
    sides->addWidget(richLabel(asRichText(grade.model), "model"), 1, 1);
    sides->setColumnStretch(0, 1);
    sides->setColumnStretch(1, 1);
    column->addLayout(sides);
    if (!grade.findings.empty())
        column->addLayout(findingTable(grade.findings, true));
    return card;
}

} // namespace kanal16::ui
