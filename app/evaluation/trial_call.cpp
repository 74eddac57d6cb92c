#include "app/evaluation/trial_call.h"

#include "core/procedure/model_answer.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

namespace kanal16::evaluation {
namespace {

using Texts = std::vector<std::string>;

const Texts& shipNames(Language language) {
    static const Texts english{"Albatross", "Kittiwake", "Blue Heron",  "Morning Star", "Tamarind",
                               "Sea Otter", "Calypso",   "Fulmar",      "Wanderer",     "Marguerite",
                               "Halcyon",   "Pelican",   "Orion",       "Nordlicht",    "Svea",
                               "Puffin",    "Andromeda", "Second Wind", "Tern",         "Zephyr",
                               "Isolde",    "Cormorant", "Juniper",     "Silver Moon"};
    static const Texts german{"Seeschwalbe", "Nordstern", "Kormoran", "Annabell", "Libelle",  "Sturmvogel",
                              "Rheingold",   "Pelikan",   "Undine",   "Kranich",  "Abendrot", "Forelle"};
    return language == Language::German ? german : english;
}

/// '9' becomes any digit and 'A' any capital.
std::string drawnLike(std::string shape, Chance& chance) {
    for (char& character : shape) {
        if (character == '9' || character == 'A')
            character =
                static_cast<char>(character == '9' ? chance.between('0', '9') : chance.between('A', 'Z'));
    }
    return shape;
}

nlohmann::json drawnShip(Language language, Chance& chance) {
    nlohmann::json ship{{"name", chance.oneOf(shipNames(language))}};
    const bool atSea = language == Language::English;
    ship["type"] = atSea ? "yacht" : "Motorboot";
    ship["callSign"] =
        drawnLike(atSea ? chance.oneOf(Texts{"DA9999", "DA9999", "MAAA9", "PA9999"}) : "DA9999", chance);
    if (atSea)
        ship["mmsi"] =
            drawnLike(chance.oneOf(Texts{"211999990", "211999990", "235999999", "244999999"}), chance);
    return ship;
}

nlohmann::json drawnFacts(Language language, const std::string& procedure, Chance& chance) {
    nlohmann::json facts{{"own", drawnShip(language, chance)}, {"dsc", language == Language::English}};
    if (language == Language::German) {
        facts["position"] = {{"waterway", chance.oneOf(Texts{"Rhein", "Mosel", "Elbe", "Donau"})},
                             {"km", chance.between(12, 860)}};
    } else {
        facts["position"] = {{"lat", chance.between(49 * 600, 59 * 600) / 600.0},
                             {"lon", chance.between(-9 * 600, 14 * 600) / 600.0}};
        facts["time"] = fmt::format("{:02}", chance.between(0, 23));
        facts["time"].get_ref<std::string&>() += fmt::format("{:02}", chance.between(0, 59));
    }
    const bool distress = procedure == "distress";
    facts["nature"] = chance.oneOf(
        distress ? Texts{"fire", "flooding", "collision", "grounding", "sinking", "man-overboard"}
                 : Texts{"engine-failure", "steering-failure"});
    facts["assistance"] = distress ? "immediate" : "tow";
    facts["persons"] = chance.between(2, 9);
    if (procedure == "distress-ack") {
        do
            facts["casualty"] = drawnShip(language, chance);
        while (facts["casualty"]["name"] == facts["own"]["name"]);
    }
    return facts;
}

/// Changes, drops or doubles one digit in one saying of the value.
void changeDigit(std::string& said, const std::string& value, Slip slip, Chance& chance) {
    const std::size_t start = chance.between(0, 1) == 0 ? said.find(value) : said.rfind(value);
    const auto offset = static_cast<std::size_t>(chance.between(0, static_cast<int>(value.size()) - 1));
    if (start == std::string::npos || !isDigit(value[offset]))
        return;
    if (slip == Slip::MmsiDigitLost)
        said.erase(start + offset, 1);
    else if (slip == Slip::MmsiDigitDoubled)
        said.insert(start + offset, 1, value[offset]);
    else
        said[start + offset] = static_cast<char>('0' + (value[offset] - '0' + chance.between(1, 9)) % 10);
}

void replaceEvery(std::string& said, const std::string& old, const std::string& instead) {
    for (auto at = said.find(old); at != std::string::npos; at = said.find(old, at + instead.size()))
        said.replace(at, old.size(), instead);
}

/// It may leave the words as they are.
void plant(TrialCall& call, Chance& chance) {
    const Identity& own = *call.facts.own;
    const auto* spot = std::get_if<LatLon>(&*call.facts.position);
    const auto change = [&](const std::string& value) { changeDigit(call.said, value, call.slip, chance); };
    switch (call.slip) {
    case Slip::MmsiDigit:
    case Slip::MmsiDigitLost:
    case Slip::MmsiDigitDoubled:
        return change(own.mmsi->digits());
    case Slip::CallSignDigit:
        return change(own.callSign->text());
    case Slip::PositionDigit:
        return change(spot ? toText(*spot)
                           : fmt::format(" {:g}", std::get<RiverKilometre>(*call.facts.position).km));
    case Slip::Hemisphere:
        return replaceEvery(call.said, toText(*spot),
                            toText(chance.between(0, 1) == 0 ? LatLon{-spot->lat, spot->lon}
                                                             : LatLon{spot->lat, -spot->lon}));
    case Slip::Name:
        return replaceEvery(call.said, own.name, chance.oneOf(shipNames(call.book->language)));
    case Slip::MaydayTwice:
        return replaceEvery(call.said, "MAYDAY MAYDAY MAYDAY", "MAYDAY MAYDAY");
    case Slip::None:
        return;
    }
}

} // namespace

TrialCall drawCall(const RuleBooks& books, Language language, Slip slip, Chance& chance) {
    const bool inland = language == Language::German;
    if (inland && (slip == Slip::MmsiDigit || slip == Slip::MmsiDigitLost || slip == Slip::MmsiDigitDoubled ||
                   slip == Slip::Hemisphere))
        slip = Slip::CallSignDigit;
    while (true) {
        TrialCall call{.book = &books.book(inland ? "inland" : chance.oneOf(Texts{"itu", "de-src"})),
                       .slip = slip};
        const int kind = chance.between(1, 10);
        call.procedure = &call.book->procedure(kind <= 7   ? "distress"
                                               : kind <= 9 ? "urgency"
                                                           : "distress-ack");
        call.factsJson = drawnFacts(language, call.procedure->id, chance).dump();
        call.facts = readFacts(Field::fromJson(call.factsJson, "facts"));
        call.said = onOneLine(ModelAnswer(books, *call.book, call.facts).of(*call.procedure));
        plant(call, chance);
        call.typed = grade(call.said, books, *call.book, call.procedure, call.facts);
        // A slip within the tolerance of a position, or in a part that this form lacks, is none.
        const bool planted =
            slip == Slip::MaydayTwice ? call.typed.score < 100 : call.typed.verdict == Verdict::Fail;
        if (slip == Slip::None ? call.typed.score == 100 : planted)
            return call;
    }
}

Slip slipOfCall(int number) {
    using enum Slip;
    constexpr std::array turns{MmsiDigit,     PositionDigit, MaydayTwice,   CallSignDigit,
                               MmsiDigitLost, Hemisphere,    PositionDigit, MmsiDigit,
                               Name,          MaydayTwice,   CallSignDigit};
    return number % 2 == 0 ? None : turns[number / 2 % turns.size()];
}

} // namespace kanal16::evaluation
