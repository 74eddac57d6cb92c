#include "ui/practice/task_bar.h"

#include "ui/practice/content_lists.h"
#include "ui/practice/help_texts.h"
#include "ui/theme/theme.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QPushButton>

namespace kanal16::ui {
TaskBar::TaskBar(const Library& library, Language language, QWidget* parent)
    : QWidget(parent), library_(library), language_(language) {
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 0, 0);
    row->setSpacing(6);
    scenario_ = addChoice("scenario", tr("Task"), 5);
    rules_ = addChoice("rules", tr("Rule book"), 4);
    radio_ = addChoice("radio", tr("Radio"), 3);
    help_ = addChoice("help", tr("Help"), 2);
    addBooks(*rules_, library, language);
    addRadios(*radio_, library, language);
    for (const Help help : {Help::Guided, Help::Prompted, Help::Alone})
        addEntry(*help_, {}, labelOf(help), descriptionOf(help));
    for (QComboBox* box : {scenario_, rules_, radio_}) {
        connect(box, &QComboBox::activated, this,
                [this] { emit exerciseChosen(chosenId(*scenario_), chosenId(*rules_), chosenId(*radio_)); });
    }
    connect(help_, &QComboBox::activated, this,
            [this](int index) { emit helpChosen(static_cast<Help>(index)); });

    const auto addButton = [&](const char* name, const QString& text, const QString& tip, Qt::Key key) {
        auto* button = new QPushButton(text);
        button->setObjectName(QLatin1String(name));
        button->setToolTip(tip);
        button->setShortcut(Qt::CTRL | key);
        button->setFocusPolicy(Qt::TabFocus);
        row->addWidget(button);
        return button;
    };
    connect(addButton("show-me", tr("Show me"), tr("Watch this task being done (Ctrl+M)"), Qt::Key_M),
            &QPushButton::clicked, this, &TaskBar::demonstrationRequested);
    QPushButton* explain =
        addButton("explain", tr("Explain"),
                  tr("Point at any control of the radio to learn what it does (Ctrl+E)"), Qt::Key_E);
    explain->setCheckable(true);
    connect(explain, &QPushButton::toggled, this, &TaskBar::explainToggled);
}

QComboBox* TaskBar::addChoice(const char* name, const QString& label, int stretch) {
    QComboBox* box = choiceBox(name, label);
    box->setMaxVisibleItems(28);
    box->setMinimumContentsLength(8);
    box->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    static_cast<QBoxLayout*>(layout())->addWidget(box, stretch);
    return box;
}

void TaskBar::listScenarios(const RuleBook& book) {
    scenario_->clear();
    addScenarios(*scenario_, library_, book, language_);
}

void TaskBar::showAssignment(const Assignment& assignment) {
    const RuleBook& book = library_.books.book(assignment.rules);
    listScenarios(book);
    scenario_->setCurrentIndex(scenario_->findData(qt(library_.scenario(assignment.scenario).id)));
    rules_->setCurrentIndex(rules_->findData(qt(book.id)));
    radio_->setCurrentIndex(radio_->findData(qt(library_.radio(assignment.radio).id)));
}

void TaskBar::showHelp(Help help) {
    help_->setCurrentIndex(static_cast<int>(help));
}

} // namespace kanal16::ui
