#include "core/exercise/journal.h"

#include "core/content/input_error.h"

#include <nlohmann/json.hpp>

namespace kanal16 {
namespace {

using JournalJson = nlohmann::ordered_json;

constexpr int journalFormat = 1;

template <typename Enum>
Enum storedName(const JournalJson& name) {
    if (const auto value = fromName<Enum>(name.get<std::string>()))
        return *value;
    throw InputError("The stored attempt has an unknown value: " + name.dump());
}

struct InputWriter {
    JournalJson operator()(const radio::Input& hand) const { return std::visit(*this, hand); }
    JournalJson operator()(radio::KeyDown down) const { return {{"down", nameOf(down.key)}}; }
    JournalJson operator()(radio::KeyUp up) const { return {{"up", nameOf(up.key)}}; }
    JournalJson operator()(radio::Turn turn) const {
        return {{"turn", nameOf(turn.knob)}, {"clicks", turn.clicks}};
    }
    JournalJson operator()(radio::MoveCover cover) const { return {{"cover", cover.open}}; }
    JournalJson operator()(input::Wait wait) const { return wait.length.count(); }
    JournalJson operator()(const input::Words& words) const { return {{"words", words.text}}; }
    JournalJson operator()(input::BackgroundTraffic traffic) const { return {{"background", traffic.on}}; }
    JournalJson operator()(const input::Spoken& spoken) const {
        JournalJson stored{{"heard", spoken.heard.text},
                           {"unclear", JournalJson::array()},
                           {"stretches", JournalJson::array()},
                           {"early", spoken.startedEarly}};
        for (const Span& span : spoken.heard.unclear)
            stored["unclear"].push_back({span.begin, span.end});
        for (const Stretch& stretch : spoken.heard.stretches)
            stored["stretches"].push_back(
                {stretch.span.begin, stretch.span.end, stretch.start.count(), stretch.end.count()});
        if (spoken.correction)
            stored["correction"] = *spoken.correction;
        return stored;
    }
};

input::Spoken storedSpeech(const JournalJson& stored) {
    input::Spoken spoken{{stored.at("heard").get<std::string>()}, stored.at("early").get<bool>()};
    const auto spanOf = [&](const JournalJson& numbers) {
        const Span span{numbers.at(0).get<std::size_t>(), numbers.at(1).get<std::size_t>()};
        if (span.begin > span.end || span.end > spoken.heard.text.size())
            throw InputError("The stored attempt marks words that it does not have.");
        return span;
    };
    for (const JournalJson& span : stored.at("unclear"))
        spoken.heard.unclear.push_back(spanOf(span));
    for (const JournalJson& stretch : stored.at("stretches"))
        spoken.heard.stretches.push_back(
            {spanOf(stretch), Millis(stretch.at(2).get<int>()), Millis(stretch.at(3).get<int>())});
    if (stored.contains("correction"))
        spoken.correction = stored.at("correction").get<std::string>();
    return spoken;
}

Input storedInput(const JournalJson& stored) {
    if (stored.is_number()) {
        const Millis length(stored.get<Millis::rep>());
        if (length < Millis{} || length > std::chrono::days(30))
            throw InputError("The stored attempt has an impossible wait.");
        return input::Wait{length};
    }
    if (stored.contains("down"))
        return radio::KeyDown{storedName<radio::Key>(stored.at("down"))};
    if (stored.contains("up"))
        return radio::KeyUp{storedName<radio::Key>(stored.at("up"))};
    if (stored.contains("turn"))
        return radio::Turn{storedName<radio::Knob>(stored.at("turn")), stored.at("clicks").get<int>()};
    if (stored.contains("cover"))
        return radio::MoveCover{stored.at("cover").get<bool>()};
    if (stored.contains("words"))
        return input::Words{stored.at("words").get<std::string>()};
    if (stored.contains("background"))
        return input::BackgroundTraffic{stored.at("background").get<bool>()};
    return storedSpeech(stored);
}

Assignment storedAssignment(const JournalJson& stored) {
    Assignment assignment{stored.at("scenario").get<std::string>(), stored.at("rules").get<std::string>(),
                          stored.at("radio").get<std::string>(), stored.at("seed").get<Seed>(),
                          storedName<Language>(stored.at("language"))};
    assignment.later = std::chrono::minutes(stored.at("later").get<int>());
    assignment.exam = stored.at("exam").get<bool>();
    if (stored.contains("ship")) {
        const JournalJson& ship = stored.at("ship");
        assignment.ownShip = Identity{ship.at("name").get<std::string>(), ship.at("type").get<std::string>(),
                                      CallSign::parse(ship.at("callSign").get<std::string>()),
                                      Mmsi::parse(ship.at("mmsi").get<std::string>())};
    }
    return assignment;
}

} // namespace

void Journal::add(const Input& input) {
    const auto* wait = std::get_if<input::Wait>(&input);
    auto* last = wait && !inputs.empty() ? std::get_if<input::Wait>(&inputs.back()) : nullptr;
    if (last)
        last->length += wait->length;
    else if (!wait || wait->length > Millis{})
        inputs.push_back(input);
}

void Journal::correct(int take, std::string words) {
    for (Input& input : inputs) {
        if (auto* spoken = std::get_if<input::Spoken>(&input); spoken && take-- == 0) {
            spoken->correction = std::move(words);
            return;
        }
    }
}

std::string toText(const Journal& journal) {
    const Assignment& assignment = journal.assignment;
    JournalJson stored{{"format", journalFormat},           {"scenario", assignment.scenario},
                       {"rules", assignment.rules},         {"radio", assignment.radio},
                       {"seed", assignment.seed},           {"language", nameOf(assignment.language)},
                       {"later", assignment.later.count()}, {"exam", assignment.exam}};
    if (const auto& ship = assignment.ownShip)
        stored["ship"] = {{"name", ship->name},
                          {"type", ship->type},
                          {"callSign", ship->callSign ? ship->callSign->text() : ""},
                          {"mmsi", ship->mmsi ? ship->mmsi->digits() : ""}};
    JournalJson& inputs = stored["inputs"] = JournalJson::array();
    for (const Input& input : journal.inputs)
        inputs.push_back(std::visit(InputWriter{}, input));
    return stored.dump(-1, ' ', false, JournalJson::error_handler_t::replace);
}

Journal readJournal(std::string_view text) {
    try {
        const JournalJson stored = JournalJson::parse(text);
        if (stored.at("format").get<int>() > journalFormat)
            throw InputError("This attempt was stored by a newer version of Kanal16.");
        Journal journal(storedAssignment(stored));
        for (const JournalJson& input : stored.at("inputs"))
            journal.inputs.push_back(storedInput(input));
        return journal;
    } catch (const JournalJson::exception& error) {
        throw InputError(std::string("The stored attempt is damaged: ") + error.what());
    }
}

} // namespace kanal16
