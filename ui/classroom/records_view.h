#pragma once

#include "core/classroom/move.h"

#include <QScrollArea>

namespace kanal16::ui {

/// "✓ 95"
QString scoreText(const Result& result);

/// A seat's work, the latest first, with each call marked up.
class RecordsView : public QScrollArea {
    Q_OBJECT

public:
    explicit RecordsView(QWidget* parent = nullptr);

    void showRecords(const std::vector<classroom::Record>& records);
};

} // namespace kanal16::ui
