#include "app/window/header_bar.h"

#include "core/content/enum_names.h"
#include "ui/theme/theme.h"

#include <QBoxLayout>
#include <QButtonGroup>
#include <QLabel>
#include <QMenu>
#include <QPushButton>

namespace kanal16 {
namespace {

constexpr int headerHeight = 46;
constexpr QMargins headerMargins{24, 2, 10, 0};

QPushButton* menuButton(const char* name, const QString& text, QMenu* menu) {
    QPushButton* button = ui::namedButton(name, text);
    menu->setParent(button, menu->windowFlags());
    button->setMenu(menu);
    button->setFocusPolicy(Qt::TabFocus);
    return button;
}

} // namespace

HeaderBar::HeaderBar(const std::function<QString(Page)>& titleOf, QWidget* microphone, QMenu* learners,
                     QMenu* settings)
    : tabs_(new QButtonGroup(this)), learner_(menuButton("learner-menu", {}, learners)) {
    setProperty("role", QStringLiteral("bar"));
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(headerMargins);
    row->addStrut(headerHeight - headerMargins.top() - 1);
    row->addWidget(ui::plainLabel(QStringLiteral("Kanal16"), "title"));
    row->addSpacing(12);
    for (std::size_t index = 0; index < namesOf(Page{}).size(); ++index) {
        const auto number = static_cast<int>(index);
        QPushButton* tab = ui::namedButton((std::string(namesOf(Page{})[index]) + "-tab").c_str(),
                                           titleOf(static_cast<Page>(index)), "tab");
        tab->setCheckable(true);
        tab->setFocusPolicy(Qt::TabFocus);
        tab->setShortcut(Qt::CTRL | static_cast<Qt::Key>(Qt::Key_1 + number));
        tabs_->addButton(tab, number);
        row->addWidget(tab);
    }
    row->addStretch(1);
    row->addWidget(microphone);
    row->addWidget(learner_);
    row->addWidget(menuButton("settings-menu", tr("Settings"), settings));
    connect(tabs_, &QButtonGroup::idClicked, this,
            [this](int id) { emit pageChosen(static_cast<Page>(id)); });
}

void HeaderBar::showPage(Page page, bool locked) {
    tabs_->button(static_cast<int>(page))->setChecked(true);
    for (QAbstractButton* tab : tabs_->buttons())
        tab->setEnabled(!locked || tab->isChecked());
    learner_->setEnabled(!locked);
}

void HeaderBar::showLearner(const QString& name) {
    learner_->setText(
        fontMetrics().elidedText(name, Qt::ElideRight, 160).replace(u'&', QStringLiteral("&&")));
    learner_->setAccessibleName(tr("Learner: %1").arg(name));
}

} // namespace kanal16
