#include "core/language/position_check.h"

#include <cmath>

namespace kanal16 {
namespace {

/// Facts give degrees to five places, which alone can add this much to a rounded position.
constexpr double roundingSlack = 0.002;

bool sameSpot(LatLon a, LatLon b, double toleranceMinutes) {
    return std::abs(a.lat - b.lat) * 60 <= toleranceMinutes + roundingSlack &&
           angleBetween(a.lon, b.lon) * 60 <= toleranceMinutes + roundingSlack;
}

bool sameOffset(const BearingFrom& said, double compassSector, const BearingFrom& due,
                double toleranceMiles) {
    const double turn = angleBetween(said.bearing, due.bearing);
    const double sideways = turn <= compassSector + roundingSlack
                                ? 0
                                : milesBetween(travelled({}, 0, due.miles), travelled({}, turn, due.miles));
    // Close to the mark half a mile is any direction at all; far from it a whole degree is finer than anyone
    // can steer.
    const bool rightWay =
        turn <= std::max(compassSector + roundingSlack, 1.0) || (sideways <= toleranceMiles && turn <= 10);
    return rightWay && std::abs(said.miles - due.miles) <= toleranceMiles + roundingSlack;
}

Agreement agreementOf(bool agrees) {
    return agrees ? Agreement::Agrees : Agreement::Differs;
}

const Landmark* landmarkNamed(const std::string& name, const std::vector<Landmark>& landmarks) {
    for (const Landmark& landmark : landmarks) {
        if (landmark.name == name)
            return &landmark;
    }
    return nullptr;
}

} // namespace

std::optional<LatLon> onChart(const Position& position, const std::vector<Landmark>& landmarks) {
    if (const auto* latLon = std::get_if<LatLon>(&position))
        return *latLon;
    const auto* offset = std::get_if<BearingFrom>(&position);
    const Landmark* mark = offset ? landmarkNamed(offset->place, landmarks) : nullptr;
    return mark ? std::optional(travelled(mark->position, offset->bearing, offset->miles)) : std::nullopt;
}

Agreement compare(const said::Position& said, const Position& due, const std::vector<Landmark>& landmarks,
                  double toleranceMinutes) {
    if (!said.isComplete())
        return Agreement::Differs;
    const auto spot = onChart(due, landmarks);
    if (const auto* latLon = std::get_if<LatLon>(&said.value))
        return spot ? agreementOf(sameSpot(*latLon, *spot, toleranceMinutes)) : Agreement::CannotTell;

    if (const auto* offset = std::get_if<BearingFrom>(&said.value)) {
        const auto* dueOffset = std::get_if<BearingFrom>(&due);
        if (dueOffset && dueOffset->place == offset->place)
            return agreementOf(sameOffset(*offset, said.compassSector, *dueOffset, toleranceMinutes));
        const Landmark* mark = landmarkNamed(offset->place, landmarks);
        if (!mark || !spot)
            return Agreement::CannotTell;
        const BearingFrom actual{
            bearingBetween(mark->position, *spot), milesBetween(mark->position, *spot), {}};
        return agreementOf(sameOffset(*offset, said.compassSector, actual, toleranceMinutes));
    }

    const auto& river = std::get<RiverKilometre>(said.value);
    const auto* dueRiver = std::get_if<RiverKilometre>(&due);
    if (!dueRiver)
        return Agreement::CannotTell;
    return agreementOf(river.waterway == dueRiver->waterway &&
                       std::abs(river.km - dueRiver->km) <= 0.5 + roundingSlack);
}

} // namespace kanal16
