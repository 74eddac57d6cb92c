#pragma once

#include "ui/progress/pieces.h"

#include <QCoreApplication>

namespace kanal16::ui {

/// The two lists of things to do next, each line with its button.
class AdviceCards {
    Q_DECLARE_TR_FUNCTIONS(kanal16::ui::AdviceCards)

public:
    static QWidget* todaysPractice(const study::Tutor& tutor, const PractiseAction& practise);
    static QWidget* commonestSlips(const study::Tutor& tutor, const PractiseAction& practise);
};

} // namespace kanal16::ui
