#include "core/exam/sitting.h"
#include "core/exam/stored.h"

namespace kanal16::exam {
namespace stored {
namespace {

constexpr int sittingFormat = 1;

Json tasksOn(const Paper& paper) {
    return listOf(paper.tasks(),
                  [](const PaperTask& task) { return task.task->id + ':' + task.assignment.scenario; });
}

struct MoveWriter {
    Json operator()(move::Spend time) const { return {{"move", "spend"}, {"length", time.length.count()}}; }
    Json operator()(move::Typing) const { return {{"move", "typing"}}; }
    Json operator()(move::ReportMode) const { return {{"move", "report-mode"}}; }
    Json operator()(move::HandIn) const { return {{"move", "hand-in"}}; }
    Json operator()(move::GiveUp) const { return {{"move", "give-up"}}; }
    /// A journal brings its own format. Its assignment is not read back, since the paper has that.
    Json operator()(const move::Work& work) const {
        return {{"move", "work"}, {"journal", Json::parse(kanal16::toText(Journal({}, work.inputs)))}};
    }
    Json operator()(const move::Write& written) const {
        Json json{{"move", "write"}, {"parts", written.sheet.parts}};
        if (const auto& heard = written.sheet.heard) {
            json["heard"] = heard->text;
            json["unclear"] = listOf(heard->unclear, spanJson);
        }
        return json;
    }
};

Move moveFrom(const Json& json) {
    const std::string name = textAt(json, "move");
    if (name == "spend")
        return move::Spend{timeAt(json, "length")};
    if (name == "typing")
        return move::Typing{};
    if (name == "report-mode")
        return move::ReportMode{};
    if (name == "hand-in")
        return move::HandIn{};
    if (name == "give-up")
        return move::GiveUp{};
    if (name == "work")
        return move::Work{readJournal(asText(json.at("journal"))).inputs};
    if (name != "write")
        throw InputError("The saved exam has an unknown move: " + name);
    drill::Answer sheet{json.at("parts").get<std::vector<std::string>>()};
    if (json.contains("heard")) {
        const std::string words = textAt(json, "heard");
        sheet.heard =
            Transcript{words, listAt(json, "unclear", [&](const Json& ends) { return spanIn(words, ends); })};
    }
    return move::Write{std::move(sheet)};
}

Sitting sittingFrom(const Catalogue& catalogue, const Json& json) {
    Sitting sitting(Paper(catalogue, {textAt(json, "exam"), textAt(json, "rules"), textAt(json, "radio"),
                                      json.at("seed").get<Seed>(), nameAt<Language>(json, "language")}));
    if (json.at("tasks") != tasksOn(sitting.paper()))
        throw InputError("The exam " + textAt(json, "exam") + " has been changed since this sitting began.");
    for (const Move& move : listAt(json, "moves", moveFrom))
        sitting.apply(move);
    sitting.takeRemarks();
    return sitting;
}

} // namespace
} // namespace stored

std::string toText(const Sitting& sitting) {
    const PaperChoice& choice = sitting.paper().choice();
    return stored::asText({{"format", stored::sittingFormat},
                           {"exam", choice.exam},
                           {"rules", choice.rules},
                           {"radio", choice.radio},
                           {"seed", choice.seed},
                           {"language", nameOf(choice.language)},
                           {"tasks", stored::tasksOn(sitting.paper())},
                           {"moves", stored::listOf(sitting.moves(), [](const Move& move) {
                                return std::visit(stored::MoveWriter{}, move);
                            })}});
}

Sitting readSitting(const Catalogue& catalogue, std::string_view text) {
    return stored::fromText(text, "saved exam", stored::sittingFormat,
                            [&](const stored::Json& json) { return stored::sittingFrom(catalogue, json); });
}

} // namespace kanal16::exam
