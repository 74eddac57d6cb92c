#include "core/drill/result.h"

#include "core/drill/stored.h"

#include <algorithm>

namespace kanal16::drill {
namespace {

constexpr int resultFormat = 1;

Json jsonOf(const Marked& marked) {
    Json parts = Json::array();
    for (const MarkedPart& part : marked.parts)
        parts.push_back({{"id", part.id},
                         {"label", part.label},
                         {"answered", part.answered},
                         {"due", part.due},
                         {"right", part.right},
                         {"mend", part.mend}});
    return {{"prompt", marked.prompt},
            {"asked", marked.asked},
            {"parts", parts},
            {"reason", marked.reason},
            {"verdict", nameOf(marked.verdict)},
            {"score", marked.score},
            {"spoken", marked.spoken}};
}

Marked markedFrom(const Field& field) {
    Marked marked{field["prompt"].text(),
                  field["asked"].text(),
                  {},
                  field["reason"].text(),
                  field["verdict"].choice<Verdict>(),
                  field["score"].integer(0, 100),
                  field.flagAt("spoken")};
    for (const Field& part : field["parts"].list())
        marked.parts.push_back({part["id"].text(), part["label"].text(), part["answered"].text(),
                                part["due"].text(), part["right"].flag(), part["mend"].text()});
    return marked;
}

} // namespace

int Result::rightAnswers() const {
    return static_cast<int>(std::count_if(questions.begin(), questions.end(), [](const Marked& marked) {
        return marked.verdict == Verdict::Pass;
    }));
}

std::string toText(const Result& result) {
    Json questions = Json::array();
    for (const Marked& marked : result.questions)
        questions.push_back(jsonOf(marked));
    return storedText({{"format", resultFormat},
                       {"drill", nameOf(result.drill)},
                       {"score", result.score},
                       {"verdict", nameOf(result.verdict)},
                       {"questions", questions}});
}

Result readResult(std::string_view text) {
    const Field document = readStored(text, "drill result", resultFormat);
    Result result{document["drill"].choice<Drill>(),
                  document["score"].integer(0, 100),
                  document["verdict"].choice<Verdict>(),
                  {}};
    for (const Field& question : document["questions"].list())
        result.questions.push_back(markedFrom(question));
    return result;
}

} // namespace kanal16::drill
