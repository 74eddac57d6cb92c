#pragma once

#include "core/maritime/chance.h"

#include <QRandomGenerator>

namespace kanal16::ui {

/// The window draws the seed of every task, drill and paper from this, so that a test can decide them.
inline QRandomGenerator& seedSource() {
    static QRandomGenerator source = QRandomGenerator::securelySeeded();
    return source;
}

/// Short enough to read out to a class.
inline Seed freshSeed() {
    return seedSource().bounded(1U, 100'000U);
}

} // namespace kanal16::ui
