#pragma once

#include "core/procedure/rule_book.h"

#include <QByteArray>

namespace kanal16::ui {

/// One A4 page to keep beside a real radio. What is not known of the ship is left to be written in.
QByteArray cardAsPdf(const RuleBooks& books, const RuleBook& book, Language language,
                     const Identity& ownShip);

} // namespace kanal16::ui
