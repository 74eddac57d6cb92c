#include "core/training/area.h"

#include <cmath>

namespace kanal16 {
namespace {

LatLon readPair(const Field& field) {
    if (field.list().size() != 2)
        field.fail("expected [latitude, longitude]");
    return {field.list()[0].number(-90, 90), field.list()[1].number(-180, 180)};
}

StationSetup readLandStation(const Field& field) {
    field.allowOnly({"role", "name", "mmsi", "channel", "at"});
    StationSetup station{field["role"].id(), field["role"].choice<Role>(), readIdentity(field),
                         readPair(field["at"])};
    station.identity.coast = true;
    station.statedPosition = station.position;
    station.workingChannel = Channel(field["channel"].integer(1, 2088));
    return station;
}

} // namespace

LatLon Area::atKilometre(double km) const {
    const double along = (km - river->fromKm) / (river->toKm - river->fromKm);
    return {std::lerp(openWater[0].lat, openWater[1].lat, along),
            std::lerp(openWater[0].lon, openWater[1].lon, along)};
}

Area readArea(const ContentFile& file) {
    const Field document = Field::fromYaml(file);
    document.requireFormat(1);
    document.allowOnly(
        {"format", "id", "name", "waters", "open-water", "river", "landmarks", "stations", "land"});
    Area area{document["id"].id(), Localised::from(document["name"]), document["waters"].choice<Waters>()};
    const auto& corners = document["open-water"].list();
    if (corners.size() != 2)
        document["open-water"].fail("expected two corners");
    area.openWater = {readPair(corners[0]), readPair(corners[1])};
    if (area.waters == Waters::Inland) {
        const Field& river = document["river"];
        const int from = river["from-km"].integer(0, 9998);
        area.river = {river["name"].text(), from, river["to-km"].integer(from + 1, 9999)};
    }
    for (const Field& mark : document.entriesAt("landmarks"))
        area.landmarks.push_back({mark.key(), readPair(mark)});
    for (const Field& station : document["stations"].list())
        area.stations.push_back(readLandStation(station));
    for (const Field& outline : document.listAt("land")) {
        area.land.emplace_back();
        for (const Field& point : outline.list())
            area.land.back().push_back(readPair(point));
    }
    return area;
}

Fleet readFleet(const ContentFile& file) {
    const Field document = Field::fromYaml(file);
    document.requireFormat(1);
    return {document["names"].texts(), {document["types"]["en"].texts(), document["types"]["de"].texts()}};
}

} // namespace kanal16
