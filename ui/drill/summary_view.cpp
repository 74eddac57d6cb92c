#include "ui/drill/summary_view.h"

#include "ui/drill/looks.h"
#include "ui/drill/marked_view.h"
#include "ui/theme/theme.h"

#include <QBoxLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QPushButton>
#include <QScrollArea>

namespace kanal16::ui {

SummaryView::SummaryView(QWidget* parent)
    : QWidget(parent), verdict_(looks::label({}, "verdict", 24, "strong")),
      tally_(looks::label({}, "tally", 0, "muted")), cards_(looks::scrollArea()) {
    QPushButton* all = looks::button(tr("All drills"), "all-drills");
    QPushButton* again = looks::button(tr("Another round"), "again", "primary");
    connect(all, &QPushButton::clicked, this, &SummaryView::chooserRequested);
    connect(again, &QPushButton::clicked, this, &SummaryView::againRequested);
    cards_->setAccessibleName(tr("The questions of this round"));
    setFocusProxy(again);

    auto* words = new QVBoxLayout;
    words->setSpacing(2);
    words->addWidget(verdict_);
    words->addWidget(tally_);
    auto* top = new QHBoxLayout;
    top->addLayout(words, 1);
    top->addWidget(all);
    top->addWidget(again);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(12);
    column->addLayout(top);
    column->addWidget(cards_, 1);
}

void SummaryView::setResult(const drill::Result& result, const QString& title) {
    const bool passed = result.verdict == Verdict::Pass;
    verdict_->setText(looks::signFor(passed) + u' ' + (passed ? tr("Passed") : tr("Not passed")));
    looks::tint(*verdict_, looks::colourFor(passed));
    tally_->setText(title + QStringLiteral("  ·  ") +
                    tr("%1 of %2 right. To pass you need %3.")
                        .arg(result.rightAnswers())
                        .arg(drill::questionsIn(result.drill))
                        .arg(drill::passMarkOf(result.drill)));
    focusProxy()->setAccessibleDescription(verdict_->text() + u' ' + tally_->text());

    auto* sheet = new QWidget;
    auto* column = new QVBoxLayout(sheet);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(8);
    for (const bool right : {false, true}) {
        for (const drill::Marked& marked : result.questions) {
            if ((marked.verdict == Verdict::Pass) == right)
                column->addWidget(new MarkedView(marked));
        }
    }
    column->addStretch(1);
    cards_->setWidget(sheet);
}

void SummaryView::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape)
        emit chooserRequested();
    else
        QWidget::keyPressEvent(event);
}

} // namespace kanal16::ui
