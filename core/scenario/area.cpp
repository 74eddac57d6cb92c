#include "core/scenario/area.h"

#include <algorithm>
#include <cmath>

namespace kanal16 {
namespace {

LatLon readPair(const Field& field) {
    if (field.list().size() != 2)
        field.fail("expected [latitude, longitude]");
    return {field.list()[0].number(-90, 90), field.list()[1].number(-180, 180)};
}

Area::Station readLandStation(const Field& field, const Area& area) {
    field.allowOnly({"role", "name", "mmsi", "channel", "at", "km", "serves"});
    Area::Station station;
    station.id = field["role"].id();
    station.role = field["role"].choice<Role>();
    station.identity = readIdentity(field);
    station.identity.coast = true;
    if (area.river && field.find("km")) {
        station.km = field["km"].number(0, 9999);
        station.position = area.atKilometre(station.km);
    } else {
        station.position = readPair(field["at"]);
    }
    station.statedPosition = station.position;
    station.workingChannel = Channel(field["channel"].integer(1, 2088));
    if (const auto& ends = field.listAt("serves"); !ends.empty()) {
        station.fromKm = ends.front().integer(0, 9998);
        station.toKm = ends.back().integer(station.fromKm + 1, 9999);
    }
    return station;
}

/// By counting the edges that a line due east crosses.
bool encloses(const std::vector<LatLon>& outline, LatLon point) {
    bool inside = false;
    for (std::size_t i = 0; i < outline.size(); ++i) {
        const LatLon a = outline[i];
        const LatLon b = outline[(i + 1) % outline.size()];
        if ((a.lat > point.lat) != (b.lat > point.lat) &&
            point.lon < std::lerp(a.lon, b.lon, (point.lat - a.lat) / (b.lat - a.lat)))
            inside = !inside;
    }
    return inside;
}

} // namespace

LatLon Area::atKilometre(double km) const {
    const double along = (km - river->fromKm) / (river->toKm - river->fromKm);
    return {std::lerp(openWater[0].lat, openWater[1].lat, along),
            std::lerp(openWater[0].lon, openWater[1].lon, along)};
}

bool Area::isWater(LatLon position) const {
    return std::none_of(land.begin(), land.end(),
                        [&](const auto& outline) { return encloses(outline, position); });
}

std::vector<const Area::Spot*> Area::spotsOf(Locality kind) const {
    std::vector<const Spot*> found;
    for (const Spot& spot : spots) {
        if (spot.kind == kind)
            found.push_back(&spot);
    }
    return found;
}

Area readArea(const ContentFile& file) {
    const Field document = Field::fromYaml(file);
    document.requireFormat(2);
    document.allowOnly({"format", "id", "name", "waters", "open-water", "river", "landmarks", "stations",
                        "land", "places", "also-for-format-1", "reserved-for", "british"});
    Area area{document["id"].id(), Localised::from(document["name"]), document["waters"].choice<Waters>()};
    area.inFormat2 = document["format"].integer(1, 2) == 2;
    area.inFormat1 = !area.inFormat2 || document.flagAt("also-for-format-1");
    if (const Field* books = document.find("reserved-for"))
        area.reservedFor = books->texts();
    area.british = document.flagAt("british");
    for (const Field& spot : document.listAt("places"))
        area.spots.push_back({spot["is"].choice<Locality>(), spot["name"].text(), readPair(spot["at"])});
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
        area.stations.push_back(readLandStation(station, area));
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
    return {document["names"].texts(),
            {document["types"]["en"].texts(), document["types"]["de"].texts()},
            document["british-names"].texts(),
            {document["first-words"].texts(), document["second-words"].texts()}};
}

} // namespace kanal16
