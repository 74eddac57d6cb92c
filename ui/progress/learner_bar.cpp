#include "ui/progress/learner_bar.h"

#include "ui/progress/pieces.h"
#include "ui/progress/record_keeper.h"
#include "ui/theme/theme.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QMenu>
#include <QPushButton>

namespace kanal16::ui {

LearnerBar::LearnerBar(RecordKeeper& keeper, Language language)
    : language_(language), names_(new QComboBox), totals_(yieldingLabel({}, "muted")) {
    names_->setObjectName(QStringLiteral("learner"));
    names_->setAccessibleName(tr("Learner"));
    names_->setFixedWidth(220);
    connect(names_, &QComboBox::textActivated, this,
            [this](const QString& name) { emit chosen(name.toStdString()); });
    totals_->setObjectName(QStringLiteral("totals"));
    totals_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);

    auto* menu = new QMenu(this);
    const auto add = [&](const char* name, const QString& text, auto* receiver, auto slot) {
        QAction* action = menu->addAction(text, receiver, slot);
        action->setObjectName(QLatin1String(name));
        return action;
    };
    add("newLearner", tr("New learner…"), this, &LearnerBar::newLearnerRequested);
    needLearner_ << add("rename", tr("Rename this learner…"), &keeper, &RecordKeeper::rename);
    needLearner_ << add("delete", tr("Delete this learner…"), &keeper, &RecordKeeper::removeLearner);
    menu->addSeparator();
    needLearner_ << add("export", tr("Export attempts as CSV…"), &keeper, &RecordKeeper::exportCsv);
    needLearner_ << add("backUp", tr("Back up all learners…"), &keeper, &RecordKeeper::backUp);
    add("restore", tr("Restore a backup…"), &keeper, &RecordKeeper::restore);
    QPushButton* manage = namedButton("manage", tr("Learners and backups"));
    manage->setMenu(menu);

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(6);
    row->addWidget(totals_, 1);
    row->addSpacing(10);
    row->addWidget(names_);
    row->addWidget(manage);
}

void LearnerBar::display(const study::Notebook& notebook) {
    const auto& current = notebook.learner();
    names_->clear();
    for (const study::Learner& learner : notebook.learners())
        names_->addItem(qt(learner.name));
    names_->setCurrentIndex(current ? names_->findText(qt(current->name)) : -1);
    names_->setVisible(names_->count() > 0);
    totals_->setText(totalsOf(notebook.summary()));
    for (QAction* action : needLearner_)
        action->setEnabled(current.has_value());
}

QString LearnerBar::totalsOf(const study::Summary& summary) const {
    if (summary.attempts == 0)
        return {};
    const QLocale locale = localeOf(language_);
    const auto minutes = std::chrono::ceil<std::chrono::minutes>(summary.practised).count();
    const QString time =
        minutes < 60
            ? tr("%1 min").arg(minutes)
            : tr("%1 h %2 min").arg(locale.toString(static_cast<int>(minutes / 60))).arg(minutes % 60);
    return tr("%1 of %2 passed · %3 of practice")
        .arg(locale.toString(summary.passes), locale.toString(summary.attempts), time);
}

} // namespace kanal16::ui
