#include "ui/progress/rename_dialog.h"

#include "ui/theme/theme.h"

#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace kanal16::ui {

RenameDialog::RenameDialog(const std::string& current, const std::vector<study::Learner>& learners,
                           QWidget* parent)
    : QDialog(parent), edit_(new QLineEdit(qt(current))) {
    for (const study::Learner& learner : learners) {
        if (learner.name != current)
            taken_.push_back(study::foldedName(learner.name));
    }
    setWindowTitle(tr("Rename learner"));
    setMinimumWidth(400);
    edit_->setAccessibleName(tr("New name"));
    edit_->selectAll();
    QLabel* note = plainLabel({}, "hint");
    QPushButton* cancel = namedButton("cancel", tr("Cancel"));
    QPushButton* rename = namedButton("confirm", tr("Rename"), "primary");
    auto* buttons = new QHBoxLayout;
    buttons->addStretch();
    buttons->addWidget(cancel);
    buttons->addWidget(rename);
    auto* column = new QVBoxLayout(this);
    column->addWidget(plainLabel(tr("New name")));
    column->addWidget(edit_);
    column->addWidget(note);
    column->addLayout(buttons);
    rename->setDefault(true);

    connect(edit_, &QLineEdit::textChanged, this, [this, note, rename] {
        note->setText(objection());
        rename->setEnabled(note->text().isEmpty());
    });
    connect(cancel, &QPushButton::clicked, this, &QDialog::reject);
    connect(rename, &QPushButton::clicked, this, &QDialog::accept);
}

std::string RenameDialog::name() const {
    return edit_->text().toStdString();
}

QString RenameDialog::objection() const {
    const auto fault = study::faultInName(name());
    if (fault == study::NameFault::Empty)
        return tr("Type a name.");
    if (fault == study::NameFault::TooLong)
        return tr("A name has at most %1 characters.").arg(study::maxNameLength);
    if (fault)
        return tr("A name is one line of text, without tabs.");
    if (std::find(taken_.begin(), taken_.end(), study::foldedName(name())) != taken_.end())
        return tr("Another learner has this name.");
    return {};
}

} // namespace kanal16::ui
