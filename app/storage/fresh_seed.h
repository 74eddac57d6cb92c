#pragma once

#include "core/maritime/chance.h"

#include <QRandomGenerator>

namespace kanal16 {

/// Short enough to read out to a class.
inline Seed freshSeed() {
    return QRandomGenerator::global()->bounded(1U, 100'000U);
}

} // namespace kanal16
