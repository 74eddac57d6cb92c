#include "core/exam/report.h"

#include "core/exam/result_text.h"
#include "core/exam/stored.h"

namespace kanal16::exam {
namespace stored {
namespace {

constexpr int reportFormat = 1;

Json attemptJson(const AttemptRecord& attempt) {
    const auto answer = [](const MarkedAnswer& a) -> Json {
        return {
            {"prompt", a.prompt}, {"given", a.given}, {"due", a.due}, {"right", a.right}, {"note", a.note}};
    };
    Json json{{"outcome", nameOf(attempt.outcome)},
              {"time", attempt.time.count()},
              {"result", Json::parse(toText(attempt.result))},
              {"keys", attempt.keys},
              {"answers", listOf(attempt.answers, answer)}};
    if (attempt.journal)
        json["journal"] = Json::parse(kanal16::toText(*attempt.journal));
    return json;
}

AttemptRecord attemptFrom(const Json& json) {
    const auto answer = [](const Json& a) {
        return MarkedAnswer{textAt(a, "prompt"), textAt(a, "given"), textAt(a, "due"),
                            a.at("right").get<bool>(), textAt(a, "note")};
    };
    return {nameAt<Outcome>(json, "outcome"),
            timeAt(json, "time"),
            json.contains("journal") ? std::optional(readJournal(asText(json.at("journal")))) : std::nullopt,
            readResult(asText(json.at("result"))),
            json.at("keys").get<std::vector<std::string>>(),
            listAt(json, "answers", answer)};
}

Json practiceJson(const Practice& practice) {
    return {{"kind", nameOf(practice.kind)}, {"id", practice.id}};
}

Practice practiceFrom(const Json& json) {
    return {nameAt<Practice::Kind>(json, "kind"), textAt(json, "id")};
}

Json taskJson(const TaskRecord& task) {
    return {{"id", task.id},
            {"number", task.number},
            {"title", task.title},
            {"kind", nameOf(task.kind)},
            {"card", task.card},
            {"practice", practiceJson(task.practice)},
            {"outcome", nameOf(task.outcome)},
            {"attempts", listOf(task.attempts, attemptJson)}};
}

TaskRecord taskFrom(const Json& json) {
    return {textAt(json, "id"),
            json.at("number").get<int>(),
            textAt(json, "title"),
            nameAt<TaskKind>(json, "kind"),
            textAt(json, "card"),
            practiceFrom(json.at("practice")),
            nameAt<Outcome>(json, "outcome"),
            listAt(json, "attempts", attemptFrom)};
}

Json clockJson(const Clock& clock) {
    return {
        {"limit", clock.limit.count()}, {"allowance", clock.allowance.count()}, {"used", clock.used.count()}};
}

Clock clockFrom(const Json& json) {
    return {timeAt(json, "limit"), timeAt(json, "allowance"), timeAt(json, "used")};
}

Json partJson(const PartRecord& part) {
    Json json{{"id", part.id},
              {"title", part.title},
              {"rule", part.rule},
              {"outcome", nameOf(part.outcome)},
              {"tasks", listOf(part.tasks, taskJson)}};
    if (part.ownClock)
        json["clock"] = clockJson(*part.ownClock);
    return json;
}

PartRecord partFrom(const Json& json) {
    return {textAt(json, "id"),
            textAt(json, "title"),
            textAt(json, "rule"),
            nameAt<Outcome>(json, "outcome"),
            json.contains("clock") ? std::optional(clockFrom(json.at("clock"))) : std::nullopt,
            listAt(json, "tasks", taskFrom)};
}

Json reportJson(const Report& report) {
    const auto advice = [](const Advice& a) -> Json {
        return {{"title", a.title}, {"reason", a.reason}, {"practice", practiceJson(a.practice)}};
    };
    return {{"format", reportFormat},
            {"exam", report.exam},
            {"title", report.title},
            {"code", report.code},
            {"seed", report.seed},
            {"strand", report.strand},
            {"rules", report.rules},
            {"rulesName", report.rulesName},
            {"radio", report.radio},
            {"radioName", report.radioName},
            {"language", nameOf(report.language)},
            {"candidate", report.candidate},
            {"date", report.date},
            {"verdict", nameOf(report.verdict)},
            {"decision", nameOf(report.decision)},
            {"reason", report.reason},
            {"clock", clockJson(report.clock)},
            {"parts", listOf(report.parts, partJson)},
            {"advice", listOf(report.advice, advice)}};
}

Report reportFrom(const Json& json) {
    const auto advice = [](const Json& a) {
        return Advice{textAt(a, "title"), textAt(a, "reason"), practiceFrom(a.at("practice"))};
    };
    return {textAt(json, "exam"),
            textAt(json, "title"),
            textAt(json, "code"),
            json.at("seed").get<Seed>(),
            textAt(json, "strand"),
            textAt(json, "rules"),
            textAt(json, "rulesName"),
            textAt(json, "radio"),
            textAt(json, "radioName"),
            nameAt<Language>(json, "language"),
            textAt(json, "candidate"),
            textAt(json, "date"),
            nameAt<Verdict>(json, "verdict"),
            nameAt<Decision>(json, "decision"),
            textAt(json, "reason"),
            clockFrom(json.at("clock")),
            listAt(json, "parts", partFrom),
            listAt(json, "advice", advice)};
}

} // namespace
} // namespace stored

std::string toText(const Report& report) {
    return stored::asText(stored::reportJson(report));
}

Report readReport(std::string_view text) {
    return stored::fromText(text, "exam report", stored::reportFormat, stored::reportFrom);
}

} // namespace kanal16::exam
