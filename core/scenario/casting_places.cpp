#include "core/scenario/casting.h"

#include <algorithm>
#include <cmath>

namespace kanal16 {
namespace {

constexpr double cruisingKnots = 5;
constexpr double riverKilometresAnHour = 8;

LatLon toTenthsOfMinutes(LatLon spot) {
    return {std::round(spot.lat * 600) / 600, std::round(spot.lon * 600) / 600};
}

/// Turns back at either end, as a boat goes about.
double foldedInto(double value, double a, double b) {
    const double least = std::min(a, b);
    return least + std::abs(std::remainder(value - least, 2 * std::abs(a - b)));
}

double inHours(std::chrono::minutes time) {
    return std::chrono::duration<double, std::ratio<3600>>(time).count();
}

} // namespace

void Casting::drawArea() {
    const RuleBook& book = briefing_.book;
    std::vector<const Area*> open;
    std::vector<const Area*> reserved;
    for (const Area& area : briefing_.library.areas) {
        if (area.waters != book.waters || !(voyage_ ? area.inFormat2 : area.inFormat1))
            continue;
        if (area.reservedFor.empty())
            open.push_back(&area);
        else if (std::find(area.reservedFor.begin(), area.reservedFor.end(), book.id) !=
                 area.reservedFor.end())
            reserved.push_back(&area);
    }
    const auto& areas = reserved.empty() ? open : reserved;
    briefing_.area = chance_.oneOf(areas);
    const auto hasThePlace = [&](const Area* area) { return !area->spotsOf(scenario_.locality).empty(); };
    if (const auto other = std::find_if(areas.begin(), areas.end(), hasThePlace);
        other != areas.end() && !hasThePlace(briefing_.area))
        briefing_.area = *other;
}

void Casting::placeAtSea() {
    const Area& area = *briefing_.area;
    const auto& [a, b] = area.openWater;
    const auto across = [&](double from, double to) {
        return std::lerp(from, to, chance_.between(0, 1000) / 1000.0);
    };
    departure_ = toTenthsOfMinutes({across(a.lat, b.lat), across(a.lon, b.lon)});
    LatLon spot = departure_;
    const int course = more_.between(0, 359);
    if (const auto spots = area.spotsOf(scenario_.locality); !spots.empty()) {
        const Area::Spot& place = *more_.oneOf(spots);
        const double miles = more_.between(0, 100) / 100.0 * (place.kind == Locality::Offshore ? 3 : 0.3);
        spot = departure_ = toTenthsOfMinutes(travelled(place.position, course, miles));
        briefing_.place_ = place.name;
    } else if (assignment_.later.count() != 0) {
        const LatLon ahead = travelled(departure_, course, cruisingKnots * inHours(assignment_.later));
        spot = toTenthsOfMinutes({foldedInto(ahead.lat, a.lat, b.lat), foldedInto(ahead.lon, a.lon, b.lon)});
    }
    briefing_.position = briefing_.spot = spot;
    if (scenario_.byBearing && !area.landmarks.empty())
        giveBearing();
}

void Casting::giveBearing() {
    const auto& marks = briefing_.area->landmarks;
    const LatLon spot = briefing_.spot;
    const Landmark& mark =
        *std::min_element(marks.begin(), marks.end(), [&](const Landmark& a, const Landmark& b) {
            return milesBetween(a.position, spot) < milesBetween(b.position, spot);
        });
    const BearingFrom fix{std::fmod(std::round(bearingBetween(mark.position, spot)), 360),
                          std::round(milesBetween(mark.position, spot) * 10) / 10, mark.name};
    briefing_.spot = toTenthsOfMinutes(travelled(mark.position, fix.bearing, fix.miles));
    briefing_.position = fix;
}

void Casting::placeOnRiver() {
    const Area& area = *briefing_.area;
    const Area::River& river = *area.river;
    const double from = river.fromKm;
    const double to = river.toKm;
    double km = departureKm_ = chance_.between(river.fromKm, river.toKm);
    // Towards the farther end, so that there is room to go on.
    bool upstream = km - from < to - km;
    km = std::clamp(km + std::round(riverKilometresAnHour * inHours(assignment_.later)) * (upstream ? 1 : -1),
                    from, to);
    // On the border between two stretches, the handbook would give two answers.
    const auto onBorder = [&](const Area::Station& station) {
        return station.toKm == km || station.fromKm == km;
    };
    const auto settle = [&] {
        while (std::any_of(area.stations.begin(), area.stations.end(), onBorder))
            km += upstream ? 1 : -1;
        briefing_.spot = area.atKilometre(km);
        briefing_.position = RiverKilometre{river.name, km};
    };
    settle();
    const auto ashore = stationsAshore();
    const auto goal = std::find_if(ashore.begin(), ashore.end(), [&](const StationSetup* station) {
        return (scenario_.locality == Locality::Lock && station->role == Role::Lock) ||
               (scenario_.locality == Locality::Harbour && station->role == Role::Marina);
    });
    if (goal != ashore.end()) {
        upstream = km < (*goal)->km;
        if (!assignment_.exam)
            km = departureKm_ = upstream ? std::floor((*goal)->km) - 1 : std::ceil((*goal)->km) + 1;
        settle();
        briefing_.place_ = (*goal)->identity.name;
    }
    briefing_.upstream_ = upstream;
    departure_ = area.atKilometre(departureKm_);
}

/// Those that serve the ship's stretch of a river come first.
std::vector<const Area::Station*> Casting::stationsAshore() const {
    std::vector<const Area::Station*> stations;
    stations.reserve(briefing_.area->stations.size());
    for (const Area::Station& station : briefing_.area->stations)
        stations.push_back(&station);
    if (const auto* here = std::get_if<RiverKilometre>(&briefing_.position)) {
        std::stable_partition(stations.begin(), stations.end(), [&](const Area::Station* station) {
            return station->toKm == 0 || (here->km >= station->fromKm && here->km <= station->toKm);
        });
    }
    return stations;
}

StationSetup Casting::vesselFor(const Part& part) {
    constexpr double withinEarshotMiles = 2;
    const Area& area = *briefing_.area;
    // The first ship drawn is the one that the voyage's other tasks chat with, so she must not sink.
    if (voyage_ && scenario_.bringsDistressOf(part.id))
        drawShip();
    // A casualty stays where it is from one task of a voyage to the next.
    const bool stays = scenario_.bringsDistressOf(part.id) && !scenario_.byBearing &&
                       milesBetween(departure_, briefing_.spot) <= withinEarshotMiles;
    if (area.river) {
        // Inland sets send with 1 W between ships, so everyone is close.
        const double km = (stays ? departureKm_ : std::get<RiverKilometre>(briefing_.position).km) +
                          std::min(std::ceil(part.miles / 2), 3.0) * (chance_.between(0, 1) == 0 ? -1 : 1);
        return {
            {},         Role::Vessel, drawShip(), area.atKilometre(km), RiverKilometre{area.river->name, km},
            Channel(77)};
    }
    StationSetup station;
    station.identity = drawShip();
    const int bearing = chance_.between(0, 359);
    for (int turn = 0; turn < 360; turn += 5) {
        station.position =
            toTenthsOfMinutes(travelled(stays ? departure_ : briefing_.spot, bearing + turn, part.miles));
        if (!voyage_ || area.isWater(station.position))
            break;
    }
    station.statedPosition = station.position;
    station.workingChannel = Channel(chance_.between(0, 1) == 0 ? 69 : 72);
    station.group = briefing_.group ? briefing_.group->mmsi : std::nullopt;
    return station;
}

} // namespace kanal16
