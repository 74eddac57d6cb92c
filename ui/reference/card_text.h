#pragma once

#include "core/procedure/reference_card.h"

#include <QCoreApplication>
#include <QStringList>

namespace kanal16::ui {

QString titleOf(Priority priority);

/// The parts of the printed card, as rich text.
class CardText {
    Q_DECLARE_TR_FUNCTIONS(kanal16::ui::CardText)

public:
    enum class Setting { LineByLine, RunOn };

    CardText(const RuleBooks& books, const RuleBook& book, Language language, const Identity& ownShip);

    QString title() const;
    QString heading() const;
    /// Empty for a book without a distress call.
    QString distress() const;
    QString ship() const;
    QString alphabet() const;
    /// The other forms and the rules of conduct. None may be split between columns.
    QStringList blocks(Setting setting) const;
    QString legend() const;

private:
    QString shortForm(const Procedure& procedure, Setting setting) const;

    const RuleBook& book_;
    Language language_;
    Identity ownShip_;
    ReferenceCard card_;
};

} // namespace kanal16::ui
