#include "ui/progress/advice_cards.h"

#include "ui/theme/theme.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace kanal16::ui {
namespace {

QHBoxLayout* adviceLine(const QString& title, const QString& detail) {
    auto* words = new QVBoxLayout;
    words->setSpacing(1);
    words->addWidget(yieldingLabel(title, "strong"));
    words->addWidget(yieldingLabel(detail, "muted"));
    auto* line = new QHBoxLayout;
    line->setSpacing(12);
    line->addLayout(words, 1);
    return line;
}

void addAdviceButton(QHBoxLayout& line, QPushButton* button, const study::Suggestion& suggestion,
                     const PractiseAction& practise) {
    button->setAccessibleDescription(qt(suggestion.title));
    QObject::connect(button, &QPushButton::clicked, button, [=] { practise(suggestion); });
    line.addWidget(button, 0, Qt::AlignVCenter);
}

} // namespace

QWidget* AdviceCards::todaysPractice(const study::Tutor& tutor, const PractiseAction& practise) {
    auto* card = new QFrame;
    QVBoxLayout* column = layOutAsCard(*card);
    column->addWidget(plainLabel(tr("TODAY'S PRACTICE"), "heading"));
    const char* role = "primary";
    for (const study::Suggestion& suggestion : tutor.todaysPractice()) {
        QHBoxLayout* line = adviceLine(qt(suggestion.title), qt(suggestion.reason));
        addAdviceButton(*line, namedButton("start", tr("Start"), std::exchange(role, "")), suggestion,
                        practise);
        column->addLayout(line);
    }
    column->addStretch();
    return card;
}

QWidget* AdviceCards::commonestSlips(const study::Tutor& tutor, const PractiseAction& practise) {
    constexpr std::size_t mostShown = 5;
    auto* card = new QFrame;
    QVBoxLayout* column = layOutAsCard(*card);
    column->addWidget(plainLabel(tr("COMMONEST SLIPS"), "heading"));
    std::vector<study::SlipStanding> slips = tutor.slips();
    slips.resize(std::min(slips.size(), mostShown));
    for (const study::SlipStanding& slip : slips) {
        QHBoxLayout* line = adviceLine(
            QStringLiteral("%1 × %2").arg(QString::number(slip.count), qt(slip.title)), qt(slip.example));
        if (slip.practice)
            addAdviceButton(*line, namedButton("drill", tr("Drill it")), *slip.practice, practise);
        column->addLayout(line);
    }
    if (slips.empty())
        column->addWidget(
            yieldingLabel(tr("None at present. A slip is listed here until you have shown that it "
                             "is mended."),
                          "muted"));
    column->addStretch();
    return card;
}

} // namespace kanal16::ui
