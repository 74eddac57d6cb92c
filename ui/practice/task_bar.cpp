#include "ui/practice/task_bar.h"

#include "ui/practice/help_texts.h"
#include "ui/theme/theme.h"

#include <QAbstractItemView>
#include <QBoxLayout>
#include <QComboBox>
#include <QPushButton>
#include <QStandardItemModel>

#include <algorithm>
#include <utility>

namespace kanal16::ui {
namespace {

void addEntry(QComboBox& box, const QVariant& id, const QString& name, const QString& tip = {}) {
    box.addItem(name, id);
    if (!tip.isEmpty())
        box.setItemData(box.count() - 1, QStringLiteral("<p>%1</p>").arg(tip.toHtmlEscaped()),
                        Qt::ToolTipRole);
}

void fitList(QComboBox& box) {
    box.view()->setMinimumWidth(box.view()->sizeHintForColumn(0) + 36);
}

} // namespace

std::vector<const Scenario*> scenariosListedFor(const Library& library, const RuleBook& book) {
    std::vector<const Scenario*> listed;
    for (const Scenario& scenario : library.scenarios) {
        if (scenario.suits(book))
            listed.push_back(&scenario);
    }
    std::stable_sort(listed.begin(), listed.end(),
                     [](const Scenario* a, const Scenario* b) { return a->topic < b->topic; });
    return listed;
}

TaskBar::TaskBar(const Library& library, Language language, QWidget* parent)
    : QWidget(parent), library_(library), language_(language) {
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 0, 0);
    row->setSpacing(6);
    scenario_ = addChoice("scenario", tr("Task"), 5);
    rules_ = addChoice("rules", tr("Rule book"), 4);
    radio_ = addChoice("radio", tr("Radio"), 3);
    help_ = addChoice("help", tr("Help"), 2);
    for (const RuleBook& book : library.books.all())
        addEntry(*rules_, qt(book.id), qt(book.name.in(language)), qt(book.about.in(language)));
    for (const radio::Model& model : library.radios)
        addEntry(*radio_, qt(model.id), qt(model.name.in(language)), qt(model.description.in(language)));
    for (const Help help : {Help::Guided, Help::Prompted, Help::Alone})
        addEntry(*help_, {}, labelOf(help), descriptionOf(help));
    for (QComboBox* box : {scenario_, rules_, radio_}) {
        fitList(*box);
        connect(box, &QComboBox::activated, this, [this] {
            const auto id = [](const QComboBox* choice) {
                return choice->currentData().toString().toStdString();
            };
            emit exerciseChosen(id(scenario_), id(rules_), id(radio_));
        });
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
    auto* box = new QComboBox;
    box->setObjectName(QLatin1String(name));
    box->setAccessibleName(label);
    box->setToolTip(label);
    box->setMaxVisibleItems(28);
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMinimumContentsLength(8);
    box->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    static_cast<QBoxLayout*>(layout())->addWidget(box, stretch);
    return box;
}

void TaskBar::listScenarios(const RuleBook& book) {
    scenario_->clear();
    std::optional<ScenarioTopic> topic;
    for (const Scenario* scenario : scenariosListedFor(library_, book)) {
        if (std::exchange(topic, scenario->topic) != scenario->topic) {
            scenario_->addItem(
                qt(library_.books.phrases().say("topic." + std::string(nameOf(*topic)), language_))
                    .toUpper());
            QStandardItem* heading =
                static_cast<QStandardItemModel*>(scenario_->model())->item(scenario_->count() - 1);
            heading->setEnabled(false);
            heading->setForeground(colour::accent);
        }
        addEntry(*scenario_, qt(scenario->id), qt(scenario->title.in(language_)));
    }
    fitList(*scenario_);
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
