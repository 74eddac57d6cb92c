#include "core/training/briefing.h"

#include "core/content/by_id.h"
#include "core/language/diction.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace kanal16 {
namespace {

LatLon toTenthsOfMinutes(LatLon spot) {
    return {std::round(spot.lat * 600) / 600, std::round(spot.lon * 600) / 600};
}

const RuleBook& suitedBook(const Library& library, const Scenario& scenario, const std::string& id) {
    const RuleBook& book = library.books.book(id);
    if (scenario.suits(book))
        return book;
    std::vector<std::string> ids;
    for (const RuleBook* other : library.booksFor(scenario))
        ids.push_back(other->id);
    throw InputError("The scenario " + scenario.id + " cannot be played by the rule book " + book.id +
                     ". Choose from: " + join(ids, ", ") + ".");
}

} // namespace

Briefing::Briefing(const Library& library, const Assignment& assignment)
    : library(library), scenario(library.scenario(assignment.scenario)),
      book(suitedBook(library, scenario, assignment.rules)), radio(library.radio(assignment.radio)),
      language(assignment.language) {
    Chance chance(assignment.seed);
    std::vector<const Area*> areas;
    for (const Area& candidate : library.areas) {
        if (candidate.waters == book.waters)
            areas.push_back(&candidate);
    }
    area = chance.oneOf(areas);
    own = drawShip(chance);
    placeOwnShip(chance);
    persons = chance.between(2, 6);
    const int hour = chance.between(6, 18);
    clock = *TimeOfDay::from(hour, chance.between(0, 59));
    date = {chance.between(4, 9), chance.between(1, 30)};
    if (book.usesDsc)
        group =
            Identity{"Flotilla", {}, {}, Mmsi::parse(fmt::format("0211{:04}0", chance.between(1000, 9999)))};
    for (const Part& part : scenario.cast)
        castPart(part, chance);
    directory = cast;
    for (const StationSetup& ashore : area->stations) {
        if (std::none_of(cast.begin(), cast.end(),
                         [&](const StationSetup& s) { return s.identity == ashore.identity; }))
            directory.push_back(ashore);
    }
    std::copy_if(scenario.goals.begin(), scenario.goals.end(), std::back_inserter(goals),
                 [&](const Goal& goal) { return goal.appliesIn(book); });
    worldSeed = chance.nextSeed();
}

Identity Briefing::drawShip(Chance& chance) const {
    const auto taken = [&](const Identity& ship) {
        const auto clashes = [&](const Identity& other) {
            return other.name == ship.name || other.callSign == ship.callSign || other.mmsi == ship.mmsi;
        };
        return clashes(own) || std::any_of(cast.begin(), cast.end(),
                                           [&](const StationSetup& s) { return clashes(s.identity); });
    };
    Identity ship;
    do {
        ship.name = chance.oneOf(library.fleet.names);
        ship.type = chance.oneOf(library.fleet.types[static_cast<std::size_t>(book.language)]);
        const char letter = "ABCDFGHJK"[chance.between(0, 8)];
        ship.callSign = CallSign::parse(fmt::format("D{}{}", letter, chance.between(2000, 9999)));
        ship.mmsi = Mmsi::parse(fmt::format("211{}0", chance.between(10'000, 99'999)));
    } while (taken(ship));
    return ship;
}

void Briefing::placeOwnShip(Chance& chance) {
    if (area->river) {
        const int km = chance.between(area->river->fromKm, area->river->toKm);
        spot = area->atKilometre(km);
        position = RiverKilometre{area->river->name, static_cast<double>(km)};
        return;
    }
    const auto across = [&](double a, double b) { return std::lerp(a, b, chance.between(0, 1000) / 1000.0); };
    spot = toTenthsOfMinutes({across(area->openWater[0].lat, area->openWater[1].lat),
                              across(area->openWater[0].lon, area->openWater[1].lon)});
    position = spot;
}

void Briefing::castPart(const Part& part, Chance& chance) {
    StationSetup station;
    if (part.role != Role::Vessel) {
        const auto playing =
            std::find_if(area->stations.begin(), area->stations.end(), [&](const StationSetup& ashore) {
                const auto& roles = library.roles.of(ashore.role).standsInFor;
                return ashore.role == part.role ||
                       std::find(roles.begin(), roles.end(), part.role) != roles.end();
            });
        const auto castAlready = [&](const StationSetup& other) { return other.role == playing->role; };
        if (playing == area->stations.end() || std::any_of(cast.begin(), cast.end(), castAlready))
            return;
        station = *playing;
    } else if (area->river) {
        // Inland sets send with 1 W between ships, so everyone is close.
        const double km = std::get<RiverKilometre>(position).km +
                          std::min(std::ceil(part.miles / 2), 3.0) * (chance.between(0, 1) == 0 ? -1 : 1);
        station = {{},
                   Role::Vessel,
                   drawShip(chance),
                   area->atKilometre(km),
                   RiverKilometre{area->river->name, km},
                   Channel(77)};
    } else {
        station.identity = drawShip(chance);
        station.position = toTenthsOfMinutes(travelled(spot, chance.between(0, 359), part.miles));
        station.statedPosition = station.position;
        station.workingChannel = Channel(chance.between(0, 1) == 0 ? 69 : 72);
        station.group = group ? group->mmsi : std::nullopt;
    }
    station.id = part.id;
    station.watts = part.watts;
    station.answersAlerts = part.answersAlerts;
    station.busy = part.busy;
    station.background = part.background;
    cast.push_back(std::move(station));
}

const StationSetup* Briefing::station(std::string_view name) const {
    if (const StationSetup* found = findById(cast, name))
        return found;
    // A land station that these waters lack has been left to the one that stands in for it.
    const Part* wanted = findById(scenario.cast, name);
    if (wanted || (name == part::authority && book.waters == Waters::Inland)) {
        const auto ashore = std::find_if(directory.begin(), directory.end(),
                                         [](const StationSetup& s) { return s.identity.coast; });
        return ashore == directory.end() ? nullptr : &*ashore;
    }
    return nullptr;
}

bool Briefing::isStranger(const StationSetup& other) const {
    return std::any_of(scenario.cues.begin(), scenario.cues.end(), [&](const StoryCue& cue) {
        return cue.who == other.id && cue.procedure == "distress";
    });
}

int Briefing::personsOn(const StationSetup& vessel) const {
    return 2 + static_cast<int>((worldSeed + vessel.identity.name.size()) % 4);
}

Facts Briefing::standingFacts() const {
    Facts facts;
    facts.own = own;
    facts.position = position;
    facts.date = date;
    facts.landmarks = area->landmarks;
    for (const StationSetup& other : directory)
        facts.others.push_back(other.identity);
    return facts;
}

Facts Briefing::withStory(Facts facts, const Story& story) const {
    facts.nature = story.nature;
    facts.assistance = story.assistance;
    facts.channel = story.channel;
    facts.content = story.content;
    facts.signsOff = story.signsOff;
    facts.text = story.text.in(book.language);
    return facts;
}

std::string Briefing::say(std::string_view sentence, const Blanks& blanks) const {
    return library.books.phrases().say(sentence, language, blanks);
}

std::string Briefing::tell(const Localised& text) const {
    const Diction diction(library.books.phrases(), language, Manner::Written);
    Blanks blanks{{"own", own.name},
                  {"persons", std::to_string(persons)},
                  {"position", diction.position(position)},
                  {"start", clock.hhmm() + (book.clock == ClockZone::Utc ? " UTC" : "")}};
    std::vector<std::string> parts{std::string(part::authority)};
    for (const Part& part : scenario.cast)
        parts.push_back(part.id);
    for (const std::string& id : parts) {
        const StationSetup* playing = station(id);
        blanks[id] = playing ? playing->identity.name : say("task.all-stations");
        blanks[id + ".channel"] = (playing ? playing->workingChannel : channel16).text();
    }
    return fillIn(text.in(language), blanks);
}

} // namespace kanal16
