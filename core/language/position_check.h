#pragma once

#include "core/language/item.h"

namespace kanal16 {

/// Half a minute of arc lets a learner round to whole minutes.
inline constexpr double usualToleranceMinutes = 0.5;

enum class Agreement {
    Agrees,
    Differs,
    CannotTell, ///< said in another notation, from a place whose position is unknown
};

/// A position that is incomplete or ill-formed differs from every other.
Agreement compare(const said::Position& said, const Position& due, const std::vector<Landmark>& landmarks,
                  double toleranceMinutes = usualToleranceMinutes);

/// Where the words put the ship, when the chart can tell.
std::optional<LatLon> onChart(const Position& position, const std::vector<Landmark>& landmarks);

} // namespace kanal16
