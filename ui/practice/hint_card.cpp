#include "ui/practice/hint_card.h"

#include "ui/theme/announce.h"
#include "ui/theme/theme.h"

#include <QBoxLayout>
#include <QLabel>

namespace kanal16::ui {

HintCard::HintCard(QWidget* parent)
    : QScrollArea(parent), instruction_(plainLabel({}, "hint")), words_(plainLabel({})) {
    setObjectName(QStringLiteral("hint"));
    setAccessibleName(tr("Next step"));
    setWidgetResizable(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setFocusPolicy(Qt::TabFocus);
    instruction_->setObjectName(QStringLiteral("instruction"));
    words_->setObjectName(QStringLiteral("hint-words"));
    auto* card = new QFrame;
    card->setProperty("role", QStringLiteral("card"));
    auto* column = new QVBoxLayout(card);
    column->setContentsMargins(12, 8, 12, 6);
    column->setSpacing(4);
    column->addWidget(instruction_);
    column->addWidget(words_);
    column->addStretch();
    setWidget(card);
    hide();
}

void HintCard::showHint(const Hint& hint) {
    const bool isNew = instruction_->text() != qt(hint.instruction);
    instruction_->setText(qt(hint.instruction));
    words_->setText(qt(hint.words));
    setHidden(hint.instruction.empty());
    // Later, since the first hint comes before its page is in view.
    if (isNew)
        QMetaObject::invokeMethod(
            this, [this, text = qt(hint.instruction + '\n' + hint.words)] { announce(*this, text); },
            Qt::QueuedConnection);
}

} // namespace kanal16::ui
