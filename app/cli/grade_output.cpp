#include "app/cli/grade_output.h"

#include "core/content/enum_names.h"

#include <fmt/format.h>

#include <ostream>

namespace kanal16::cli {

Json toJson(const Grade& grade, std::string_view text) {
    Json findings = Json::array();
    for (const Finding& finding : grade.findings) {
        const auto at = [&](std::size_t byte) { return characterCount(text.substr(0, byte)); };
        findings.push_back({{"element", nameOf(finding.element)},
                            {"kind", nameOf(finding.kind)},
                            {"severity", nameOf(finding.severity)},
                            {"span", {at(finding.span.begin), at(finding.span.end)}},
                            {"message", finding.message}});
    }
    return {{"procedure", grade.procedure},
            {"verdict", nameOf(grade.verdict)},
            {"score", grade.score},
            {"findings", findings},
            {"model", grade.model}};
}

Json toJson(const Grade& grade, const Transcript& heard) {
    Json result = toJson(grade, heard.text);
    result["heard"] = heard.text;
    return result;
}

Json toJson(const Transcript& heard) {
    Json words = Json::array();
    const std::vector<Span> doubts = withShakyWordsUnclear(heard).unclear;
    for (const Stretch& stretch : heard.stretches) {
        const bool unclear = std::any_of(doubts.begin(), doubts.end(), [&](Span span) {
            return span.begin < stretch.span.end && stretch.span.begin < span.end;
        });
        words.push_back({{"text", stretch.span.of(heard.text)},
                         {"start", stretch.start.count() / 1000.0},
                         {"end", stretch.end.count() / 1000.0},
                         {"unclear", unclear}});
    }
    return {{"text", heard.text}, {"words", words}};
}

void printLine(const Json& json, std::ostream& out) {
    out << json.dump(-1, ' ', false, Json::error_handler_t::replace) << '\n';
}

void printForPeople(const Grade& grade, std::ostream& out, std::string_view indent) {
    out << fmt::format("{}{}: {}, {} of 100\n", indent, grade.procedure, upperCase(nameOf(grade.verdict)),
                       grade.score);
    for (const Finding& finding : grade.findings)
        out << fmt::format("{}  {:<9}{}\n", indent, nameOf(finding.severity), finding.message);
    if (grade.score == 100)
        return;
    out << indent << "Model answer:\n";
    for (const std::string_view line : linesOf(grade.model))
        out << indent << "  " << line << '\n';
}

} // namespace kanal16::cli
