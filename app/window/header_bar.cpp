#include "app/window/header_bar.h"

#include "ui/theme/theme.h"

#include <QAbstractItemView>
#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QPushButton>

namespace kanal16 {
namespace {

QPushButton* newTab(const char* name, const QString& text, const QKeySequence& shortcut) {
    auto* tab = new QPushButton(text);
    tab->setObjectName(QLatin1String(name));
    tab->setProperty("role", QStringLiteral("tab"));
    tab->setCheckable(true);
    tab->setFocusPolicy(Qt::TabFocus);
    tab->setShortcut(shortcut);
    return tab;
}

void addEntry(QComboBox& box, const std::string& id, const std::string& name, const std::string& tip = {}) {
    box.addItem(ui::qt(name), ui::qt(id));
    if (!tip.empty())
        box.setItemData(box.count() - 1, QStringLiteral("<p>%1</p>").arg(ui::qt(tip).toHtmlEscaped()),
                        Qt::ToolTipRole);
    box.view()->setMinimumWidth(box.view()->sizeHintForColumn(0) + 24);
}

} // namespace

HeaderBar::HeaderBar(const Library& library, Language language, QMenu* settings, QWidget* parent)
    : QFrame(parent), library_(library), language_(language),
      practice_(newTab("practice-tab", tr("Practice"), Qt::CTRL | Qt::Key_1)),
      reference_(newTab("reference-tab", tr("Reference"), Qt::CTRL | Qt::Key_2)), choices_(new QWidget) {
    setProperty("role", QStringLiteral("bar"));
    auto* choices = new QHBoxLayout(choices_);
    choices->setContentsMargins(0, 0, 0, 0);
    choices_->setMaximumWidth(1000);

    scenario_ = newChoice("scenario", tr("Task"));
    rules_ = newChoice("rules", tr("Rule book"));
    radio_ = newChoice("radio", tr("Radio"));
    for (const RuleBook& book : library.books.all())
        addEntry(*rules_, book.id, book.name.in(language), book.about.in(language));
    for (const radio::Model& model : library.radios)
        addEntry(*radio_, model.id, model.name.in(language), model.description.in(language));

    auto* explain = new QPushButton(tr("Explain"));
    explain->setObjectName(QStringLiteral("explain"));
    explain->setToolTip(tr("Point at any control of the radio to learn what it does (Ctrl+E)"));
    explain->setCheckable(true);
    explain->setShortcut(Qt::CTRL | Qt::Key_E);
    choices->addWidget(explain);
    auto* more = new QPushButton(tr("Settings"));
    more->setMenu(settings);
    more->setFocusPolicy(Qt::TabFocus);

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(24, 2, 10, 0);
    row->addWidget(ui::plainLabel(QStringLiteral("Kanal16"), "title"));
    row->addSpacing(12);
    row->addWidget(practice_);
    row->addWidget(reference_);
    row->addSpacing(16);
    row->addStretch(1);
    row->addWidget(choices_, 1000);
    row->addWidget(more);

    connect(practice_, &QPushButton::clicked, this, [this] { emit pageChosen(false); });
    connect(reference_, &QPushButton::clicked, this, [this] { emit pageChosen(true); });
    connect(explain, &QPushButton::toggled, this, &HeaderBar::explainToggled);
}

QComboBox* HeaderBar::newChoice(const char* name, const QString& label) {
    auto* box = new QComboBox;
    box->setObjectName(QLatin1String(name));
    box->setAccessibleName(label);
    box->setToolTip(label);
    box->setMaxVisibleItems(24);
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMinimumContentsLength(10);
    box->setMaximumWidth(300);
    box->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    choices_->layout()->addWidget(box);
    connect(box, &QComboBox::activated, this, [this] {
        const auto id = [](const QComboBox* choice) {
            return choice->currentData().toString().toStdString();
        };
        emit exerciseChosen(id(scenario_), id(rules_), id(radio_));
    });
    return box;
}

void HeaderBar::showAssignment(const Assignment& assignment) {
    const RuleBook& book = library_.books.book(assignment.rules);
    scenario_->clear();
    for (const Scenario& scenario : library_.scenarios) {
        if (scenario.suits(book))
            addEntry(*scenario_, scenario.id, scenario.title.in(language_));
    }
    scenario_->setCurrentIndex(scenario_->findData(ui::qt(assignment.scenario)));
    rules_->setCurrentIndex(rules_->findData(ui::qt(book.id)));
    radio_->setCurrentIndex(radio_->findData(ui::qt(assignment.radio)));
}

void HeaderBar::showPage(bool reference) {
    practice_->setChecked(!reference);
    reference_->setChecked(reference);
    choices_->setVisible(!reference);
}

} // namespace kanal16
