#pragma once

#include "core/procedure/rule_book.h"

#include <QWidget>

namespace kanal16::ui {

/// What to say in each procedure of a rule book, shown with the learner's own ship.
class ReferencePage : public QWidget {
    Q_OBJECT

public:
    ReferencePage(const RuleBooks& books, Language language, QWidget* parent = nullptr);

    /// An empty or unknown procedure shows the book's first.
    void showProcedure(const std::string& bookId, const std::string& procedureId);
    void setOwnShip(const Identity& ship);

signals:
    void ownShipChanged(const kanal16::Identity& ship);
};

} // namespace kanal16::ui
