#pragma once

#include "core/training/library.h"

namespace kanal16 {

/// A scenario made concrete by its seed: the ships, the place and the hour.
class Briefing {
public:
    /// Throws InputError for an unknown id, or a rule book that the scenario does not suit.
    Briefing(const Library& library, const Assignment& assignment);

    const Library& library;
    const Scenario& scenario;
    const RuleBook& book;
    const radio::Model& radio;
    Language language;

    const Area* area = nullptr;
    Identity own;
    LatLon spot;
    Position position; ///< as the learner should say it
    int persons = 0;
    TimeOfDay clock;
    MonthDay date;
    std::optional<Identity> group; ///< the learner's flotilla
    std::vector<StationSetup> cast;
    /// The cast, and the area's land stations that are out of range.
    std::vector<StationSetup> directory;
    std::vector<Goal> goals; ///< those that apply in this rule book
    Seed worldSeed = 0;

    /// Null for all stations, and for the learner.
    const StationSetup* station(std::string_view part) const;
    /// A ship that is about to call MAYDAY has to be taken down by ear, so nothing gives it away beforehand.
    bool isStranger(const StationSetup& other) const;
    /// The number of persons on another ship of the cast.
    int personsOn(const StationSetup& vessel) const;
    /// What is true throughout: the own ship, its position, the date and who else is about.
    Facts standingFacts() const;
    /// Adds the story's facts, in the language of the rule book.
    Facts withStory(Facts facts, const Story& story) const;
    /// A story or a task in the learner's language, with its blanks filled.
    std::string tell(const Localised& text) const;
    std::string say(std::string_view sentence, const Blanks& blanks = {}) const;

private:
    Identity drawShip(Chance& chance) const;
    void placeOwnShip(Chance& chance);
    void castPart(const Part& part, Chance& chance);
};

} // namespace kanal16
