#pragma once

#include "core/radio/snapshot.h"

#include <QCoreApplication>

namespace kanal16::ui {

/// What a screen reader should say of the display: what is new, but no clock that ticks and no scan that
/// steps.
class DisplayNews {
    Q_DECLARE_TR_FUNCTIONS(DisplayNews)

public:
    /// Empty when nothing has changed since the last call.
    QString of(const radio::Snapshot& snapshot);

private:
    struct Item {
        QString words;
        QString key; ///< the item is new when this is
    };
    static std::vector<Item> itemsOn(const radio::Snapshot& snapshot);

    QStringList known_;
};

} // namespace kanal16::ui
