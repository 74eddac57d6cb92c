#include "app/window/header_bar.h"

#include "core/content/enum_names.h"
#include "ui/theme/theme.h"

#include <QBoxLayout>
#include <QButtonGroup>
#include <QLabel>
#include <QPushButton>

namespace kanal16 {
namespace {

QPushButton* menuButton(const char* name, const QString& text, QMenu* menu) {
    QPushButton* button = ui::namedButton(name, text);
    button->setMenu(menu);
    button->setFocusPolicy(Qt::TabFocus);
    return button;
}

} // namespace

HeaderBar::HeaderBar(QWidget* microphone, QMenu* learners, QMenu* settings, QWidget* parent)
    : QFrame(parent), tabs_(new QButtonGroup(this)), learner_(menuButton("learner-menu", {}, learners)) {
    setProperty("role", QStringLiteral("bar"));
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(ui::header::margins);
    row->addStrut(ui::header::height - ui::header::margins.top() - 1);
    row->addWidget(ui::plainLabel(QStringLiteral("Kanal16"), "title"));
    row->addSpacing(12);
    const std::array titles{tr("Course"),   tr("Practice"),  tr("Drills"), tr("Exam"),
                            tr("Progress"), tr("Reference"), tr("Class")};
    for (std::size_t index = 0; index < titles.size(); ++index) {
        const auto number = static_cast<int>(index);
        QPushButton* tab =
            ui::namedButton((std::string(namesOf(Page{})[index]) + "-tab").c_str(), titles[index], "tab");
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

void HeaderBar::showPage(Page page) {
    tabs_->button(static_cast<int>(page))->setChecked(true);
}

void HeaderBar::showLearner(const QString& name) {
    learner_->setText(
        fontMetrics().elidedText(name, Qt::ElideRight, 160).replace(u'&', QStringLiteral("&&")));
    learner_->setAccessibleName(tr("Learner: %1").arg(name));
}

void HeaderBar::setLocked(bool locked) {
    for (QAbstractButton* tab : tabs_->buttons())
        tab->setEnabled(!locked || tabs_->id(tab) == static_cast<int>(Page::Exam));
    learner_->setEnabled(!locked);
}

} // namespace kanal16
