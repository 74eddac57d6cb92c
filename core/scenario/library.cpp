#include "core/scenario/library.h"

#include "core/content/by_id.h"
#include "core/content/content_version.h"

#include <algorithm>

namespace kanal16 {

Library::Library(const ContentFiles& files)
    : books(files), plans(ChannelPlans::load(files)), radios(radio::loadModels(files)), roles(files),
      fleet(readFleet(fileAt(files, "stations/fleet.yaml"))), stories(readStorySets(files)),
      version(versionOf(files)) {
    for (const ContentFile* file : filesIn(files, "waters"))
        areas.push_back(readArea(*file));
    for (const ContentFile* file : filesIn(files, "scenarios"))
        addScenario(*file);
}

const Scenario& Library::addScenario(const ContentFile& file) {
    Scenario scenario = readScenario(file, books, stories);
    if (findById(scenarios, scenario.id))
        Field::fromYaml(file)["id"].fail("there is already a scenario \"" + scenario.id +
                                         "\"; give yours another id");
    const auto place = std::find_if(scenarios.begin(), scenarios.end(),
                                    [&](const Scenario& other) { return other.rank > scenario.rank; });
    return *scenarios.insert(place, std::move(scenario));
}

const Scenario& Library::scenario(std::string_view id) const {
    return requireById(scenarios, id, "scenario");
}

const radio::Model& Library::radio(std::string_view id) const {
    return id.empty() ? radios.front() : requireById(radios, id, "radio");
}

std::vector<const RuleBook*> Library::booksFor(const Scenario& scenario) const {
    std::vector<const RuleBook*> suited;
    for (const RuleBook& book : books.all()) {
        if (scenario.suits(book))
            suited.push_back(&book);
    }
    return suited;
}

const RuleBook& Library::bookFor(const Scenario& scenario, std::string_view preferred) const {
    for (const std::string& id : {std::string(preferred), usualRules(Language::German),
                                  usualRules(Language::English), std::string("inland")}) {
        if (const RuleBook* book = findById(books.all(), id); book && scenario.suits(*book))
            return *book;
    }
    return *booksFor(scenario).front();
}

std::string usualRules(Language language) {
    return language == Language::German ? "de-src" : "itu";
}

} // namespace kanal16
