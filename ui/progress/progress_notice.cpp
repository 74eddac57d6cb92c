#include "ui/progress/progress_notice.h"

#include "ui/progress/pieces.h"
#include "ui/progress/record_keeper.h"
#include "ui/theme/theme.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace kanal16::ui {

ProgressNotice::ProgressNotice(RecordKeeper& keeper)
    : words_(yieldingLabel({})), restore_(namedButton("restoreInstead", tr("Restore a backup…"))),
      afresh_(namedButton("afresh", tr("Start afresh…"))), again_(namedButton("again", {})) {
    setObjectName(QStringLiteral("noticeStrip"));
    words_->setObjectName(QStringLiteral("notice"));
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(16, 8, 10, 8);
    row->addWidget(words_, 1);
    for (QPushButton* button : {restore_, afresh_, again_})
        row->addWidget(button);
    connect(restore_, &QPushButton::clicked, &keeper, &RecordKeeper::restore);
    connect(afresh_, &QPushButton::clicked, &keeper, &RecordKeeper::startAfresh);
    connect(again_, &QPushButton::clicked, this, &ProgressNotice::refreshRequested);
}

void ProgressNotice::report(const QString& text, QColor colour) {
    setStyleSheet(QStringLiteral("#noticeStrip { background: %1; border: 1px solid %2; border-radius: 8px; }")
                      .arg(colour::surface.name(), colour.name()));
    words_->setText(text);
    restore_->hide();
    afresh_->hide();
    again_->setText(tr("OK"));
    show();
}

void ProgressNotice::showTrouble(const study::Notebook& notebook, Language language) {
    const auto& trouble = notebook.trouble();
    if (!trouble) {
        hide();
        return;
    }
    const int unsaved = static_cast<int>(notebook.unsaved());
    QStringList sentences{qt(notebook.explain(*trouble, language)),
                          tr("You can go on practising meanwhile.")};
    if (unsaved > 0)
        sentences << (unsaved == 1 ? tr("One attempt is not saved, and is lost if you quit.")
                                   : tr("%1 attempts are not saved, and are lost if you quit.").arg(unsaved));
    report(sentences.join(u' '), colour::warning);
    const bool unusable =
        trouble->trouble() == study::Trouble::Damaged || trouble->trouble() == study::Trouble::Foreign;
    restore_->setVisible(unusable);
    afresh_->setVisible(unusable);
    again_->setText(tr("Try again"));
}

} // namespace kanal16::ui
