#pragma once

#include "core/coach/guide.h"

#include <QScrollArea>

class QLabel;

namespace kanal16::ui {

/// The guide's next instruction, with the words to say or their skeleton. It hides when there is none.
class HintCard : public QScrollArea {
    Q_OBJECT

public:
    explicit HintCard(QWidget* parent = nullptr);

    void showHint(const Hint& hint);

private:
    QLabel* instruction_;
    QLabel* words_;
};

} // namespace kanal16::ui
