#pragma once

#include "core/drill/result.h"

#include <QFrame>

namespace kanal16::ui {

/// A card that looks back on one question: what was asked, answered and due, and what to mend.
class MarkedView : public QFrame {
    Q_OBJECT

public:
    explicit MarkedView(const drill::Marked& marked, QWidget* parent = nullptr);
};

} // namespace kanal16::ui
