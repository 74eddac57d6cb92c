#include "core/exam/result_text.h"

#include "core/exam/stored.h"

namespace kanal16::exam {
namespace stored {

constexpr int resultFormat = 1;

Json callJson(const GradedCall& call) {
    const Grade& grade = call.grade;
    const auto finding = [](const Finding& f) -> Json {
        return {{"element", nameOf(f.element)}, {"kind", nameOf(f.kind)}, {"severity", nameOf(f.severity)},
                {"span", spanJson(f.span)},     {"message", f.message},   {"due", f.due}};
    };
    const auto mark = [](const Mark& m) {
        Json json{{"element", nameOf(m.element)}, {"span", spanJson(m.span)}};
        if (m.fault)
            json["fault"] = nameOf(*m.fault);
        return json;
    };
    Json json{{"text", call.text},
              {"title", call.title},
              {"channel", call.channel.number()},
              {"corrected", call.corrected},
              {"procedure", grade.procedure},
              {"verdict", nameOf(grade.verdict)},
              {"score", grade.score},
              {"findings", listOf(grade.findings, finding)},
              {"marks", listOf(grade.marks, mark)},
              {"model", grade.model}};
    if (call.heard)
        json["heard"] = call.heard->text;
    return json;
}

GradedCall callFrom(const Json& json) {
    GradedCall call{textAt(json, "text"), textAt(json, "title"), Channel(json.at("channel").get<int>())};
    const auto finding = [&](const Json& f) {
        return Finding{
            nameAt<Element>(f, "element"),   nameAt<Fault>(f, "kind"), nameAt<Severity>(f, "severity"),
            spanIn(call.text, f.at("span")), textAt(f, "message"),     textAt(f, "due")};
    };
    const auto mark = [&](const Json& m) {
        return Mark{spanIn(call.text, m.at("span")), nameAt<Element>(m, "element"),
                    m.contains("fault") ? std::optional(nameAt<Severity>(m, "fault")) : std::nullopt};
    };
    call.grade = {textAt(json, "procedure"),   nameAt<Verdict>(json, "verdict"),
                  json.at("score").get<int>(), listAt(json, "findings", finding),
                  listAt(json, "marks", mark), textAt(json, "model")};
    call.corrected = json.at("corrected").get<bool>();
    if (json.contains("heard"))
        call.heard = Transcript{textAt(json, "heard")};
    return call;
}

Json resultJson(const Result& result) {
    const auto handling = [](const HandlingFinding& f) -> Json {
        return {{"rule", f.rule}, {"severity", nameOf(f.severity)}, {"message", f.message}};
    };
    return {{"format", resultFormat},
            {"verdict", nameOf(result.verdict)},
            {"score", result.score},
            {"handling", listOf(result.handling, handling)},
            {"calls", listOf(result.calls, callJson)}};
}

Result resultFrom(const Json& json) {
    const auto handling = [](const Json& f) {
        return HandlingFinding{textAt(f, "rule"), nameAt<Severity>(f, "severity"), textAt(f, "message")};
    };
    return {nameAt<Verdict>(json, "verdict"), json.at("score").get<int>(), listAt(json, "handling", handling),
            listAt(json, "calls", callFrom)};
}

} // namespace stored

std::string toText(const Result& result) {
    return stored::asText(stored::resultJson(result));
}

Result readResult(std::string_view text) {
    return stored::fromText(text, "stored result", stored::resultFormat, stored::resultFrom);
}

} // namespace kanal16::exam
