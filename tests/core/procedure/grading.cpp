#include "tests/core/procedure/grading.h"

#include "tests/support/files.h"

#include <algorithm>

namespace kanal16::test {
namespace {

/// '9' becomes any digit and 'A' any capital; all else stays.
std::string drawnToShape(std::string shape, Chance& chance) {
    for (char& character : shape) {
        if (character == '9')
            character = static_cast<char>(chance.between('0', '9'));
        else if (character == 'A')
            character = static_cast<char>(chance.between('A', 'Z'));
    }
    return shape;
}

void redrawShip(std::optional<Identity>& ship, const std::vector<std::string>& names, Chance& chance) {
    if (!ship || ship->coast)
        return;
    ship->name = chance.oneOf(names);
    const std::vector<std::string> shapes{"DA9999", "MAAA9", "2AAA9", "OAAA9", "GAAA", "HBY9999", "PA9999"};
    ship->callSign = CallSign::parse(drawnToShape(chance.oneOf(shapes), chance));
    if (ship->mmsi)
        ship->mmsi = Mmsi::parse(drawnToShape("299999999", chance));
}

Position drawnPosition(Waters waters, Chance& chance) {
    if (waters == Waters::Inland)
        return RiverKilometre{
            chance.oneOf<std::string>({"Rhein", "Main", "Oder", "Elbe-Havel-Kanal", "Leda"}),
            chance.between(2, 1700) / 2.0};
    if (chance.between(0, 3) == 0)
        return BearingFrom{1.0 * chance.between(0, 359), chance.between(2, 60) / 2.0,
                           chance.oneOf<std::string>({"Cape Wrath", "North Foreland", "Kiel lighthouse"})};
    constexpr int tenthsPerDegree = 600;
    const auto degreesUpTo = [&](int most) {
        return 1.0 * chance.between(-most * tenthsPerDegree, most * tenthsPerDegree) / tenthsPerDegree;
    };
    return LatLon{degreesUpTo(79), degreesUpTo(179)};
}

template <typename Enum>
Enum drawnValue(Chance& chance) {
    return static_cast<Enum>(chance.between(0, valueCount<Enum> - 1));
}

} // namespace

const RuleBooks& shippedBooks() {
    static const RuleBooks books(shippedContent());
    return books;
}

Facts factsFromYaml(const std::string& yaml, const Facts& base) {
    return readFacts(Field::fromYaml({"facts.yaml", yaml}), base);
}

std::string faultName(Element element, Fault kind) {
    return kind == Fault::Order ? "order" : std::string(nameOf(element)) + ":" + std::string(nameOf(kind));
}

Faults faultsOf(const Grade& grade) {
    Faults faults;
    for (const Finding& finding : grade.findings) {
        if (finding.severity != Severity::Note)
            faults.insert(faultName(finding.element, finding.kind));
    }
    return faults;
}

Grade Task::grade(std::string_view text, const Facts& facts, const GradeOptions& options) const {
    return kanal16::grade(text, shippedBooks(), *book, procedure, facts, options);
}

Task taskNamed(std::string_view book, std::string_view procedure) {
    const RuleBook& found = shippedBooks().book(book);
    return {&found, &found.procedure(procedure)};
}

std::vector<Task> everyTask() {
    std::vector<Task> tasks;
    for (const RuleBook& book : shippedBooks().all()) {
        for (const Procedure& procedure : book.procedures) {
            if (procedure.onCard)
                tasks.push_back({&book, &procedure});
        }
    }
    return tasks;
}

Facts seededFacts(const Task& task, Seed seed) {
    Chance chance(seed);
    Facts facts = task.procedure->exampleFacts;
    redrawShip(facts.own, {"Tern", "Über Nacht", "Echo Bay", "Nine Lives", "Out West", "Zoë III"}, chance);
    redrawShip(facts.called, {"Grebe", "Victor Hugo", "Second Wind", "Café Olé"}, chance);
    redrawShip(facts.casualty, {"Dunlin", "Wild Fire", "May Queen", "Ægir 2"}, chance);
    facts.dsc = task.book->usesDsc && chance.between(0, 1) == 1;
    facts.position = drawnPosition(task.book->waters, chance);
    facts.time = TimeOfDay().after(std::chrono::minutes(chance.between(0, 24 * 60 - 1)));
    facts.date = MonthDay{chance.between(1, 12), chance.between(1, 28)};
    if (facts.channel)
        facts.channel = Channel(chance.oneOf<int>({6, 13}));
    if (facts.nature && facts.text.empty())
        facts.nature = drawnValue<Nature>(chance);
    if (facts.assistance)
        facts.assistance = drawnValue<Assistance>(chance);
    if (facts.persons)
        facts.persons = chance.between(1, 40);
    return facts;
}

bool spansAreSound(const Grade& grade, std::string_view text) {
    const auto inside = [&](const auto& spanned) {
        return spanned.span.begin <= spanned.span.end && spanned.span.end <= text.size();
    };
    const auto overlap = [](const Mark& a, const Mark& b) { return a.span.end > b.span.begin; };
    return std::all_of(grade.findings.begin(), grade.findings.end(), inside) &&
           std::all_of(grade.marks.begin(), grade.marks.end(), inside) &&
           std::adjacent_find(grade.marks.begin(), grade.marks.end(), overlap) == grade.marks.end();
}

} // namespace kanal16::test
