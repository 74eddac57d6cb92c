#include "ui/progress/history_view.h"

#include "ui/progress/attempt_card.h"
#include "ui/progress/history_model.h"
#include "ui/theme/theme.h"

#include <QBoxLayout>
#include <QButtonGroup>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QTreeView>

namespace kanal16::ui {
namespace {

constexpr std::array<std::optional<study::Activity>, 4> historyFilters{
    std::nullopt, study::Activity::Scenario, study::Activity::Drill, study::Activity::Exam};

QString historyStyle() {
    return QStringLiteral(R"(
        QTreeView { background: %1; border: none; outline: none; }
        QTreeView::item { padding: 6px; border: none; }
        QTreeView::item:selected { background: %2; color: %3; }
        QTreeView::item:selected:active { background: %5; }
        QHeaderView::section { background: %1; color: %4; border: none; border-bottom: 1px solid %2;
                               padding: 6px 9px; font-size: 11px; font-weight: 600; })")
        .arg(colour::surface.name(), colour::line.name(), colour::text.name(), colour::muted.name(),
             colour::line.lighter(125).name());
}

} // namespace

HistoryView::HistoryView(study::Notebook& notebook, Language language)
    : notebook_(notebook), language_(language), model_(new HistoryModel(notebook, language, this)),
      table_(new QTreeView), columns_(new QHBoxLayout(this)), filters_(new QButtonGroup(this)) {
    columns_->setContentsMargins({});
    columns_->setSpacing(10);
    columns_->addWidget(makeList(), 3);
    connect(table_->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this](const QModelIndex& current) { showRow(current.row()); });
    connect(table_, &QTreeView::activated, this, [this] {
        if (auto* replay = card_->findChild<QPushButton*>(QStringLiteral("replay")))
            replay->click();
    });
    connect(filters_, &QButtonGroup::idClicked, this, [this](int id) {
        showOnly(historyFilters.at(id));
        emit filterChosen(historyFilters.at(id));
    });
}

QWidget* HistoryView::makeList() {
    auto* buttons = new QHBoxLayout;
    buttons->setSpacing(6);
    for (const QString& text : {tr("All"), tr("Tasks"), tr("Drills"), tr("Mock exams")}) {
        QPushButton* button = namedButton("filter", text);
        button->setCheckable(true);
        filters_->addButton(button, buttons->count());
        buttons->addWidget(button);
    }
    buttons->addStretch();

    table_->setObjectName(QStringLiteral("history"));
    table_->setAccessibleName(tr("Attempts"));
    table_->setModel(model_);
    table_->setStyleSheet(historyStyle());
    table_->setRootIsDecorated(false);
    table_->setUniformRowHeights(true);
    table_->setAllColumnsShowFocus(true);
    QHeaderView* header = table_->header();
    header->setStretchLastSection(false);
    header->setSectionsMovable(false);
    header->setSectionResizeMode(QHeaderView::Fixed);
    header->setSectionResizeMode(HistoryModel::What, QHeaderView::Stretch);
    for (const auto& [column, width] : {std::pair{HistoryModel::When, 152},
                                        {HistoryModel::HelpGiven, 124},
                                        {HistoryModel::Outcome, 140},
                                        {HistoryModel::Score, 70}})
        header->resizeSection(column, width);

    auto* list = new QFrame;
    QVBoxLayout* column = layOutAsCard(*list);
    column->addLayout(buttons);
    column->addWidget(table_);
    return list;
}

void HistoryView::showOnly(std::optional<study::Activity> activity) {
    const auto place =
        std::find(historyFilters.begin(), historyFilters.end(), activity) - historyFilters.begin();
    filters_->button(static_cast<int>(place))->setChecked(true);
    model_->showOnly(activity);
    if (model_->rowCount() > 0)
        table_->setCurrentIndex(model_->index(0, 0));
    else
        showRow(-1);
}

void HistoryView::showRow(int row) {
    if (card_) {
        card_->setParent(nullptr);
        card_->deleteLater();
    }
    if (const auto attempt = row < 0 ? std::nullopt : notebook_.attempt(model_->idAt(row))) {
        auto* card = new AttemptCard(*attempt, notebook_.library(), language_);
        emit cardShown(card);
        card_ = card;
    } else {
        card_ = new QFrame;
        const auto& trouble = notebook_.trouble();
        QLabel* words = plainLabel(trouble   ? qt(notebook_.explain(*trouble, language_))
                                   : row < 0 ? tr("Nothing of this kind yet.")
                                             : tr("This attempt is no longer stored."),
                                   "muted");
        words->setAlignment(Qt::AlignCenter);
        layOutAsCard(*card_)->addWidget(words);
    }
    card_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    columns_->addWidget(card_, 2);
}

} // namespace kanal16::ui
