#include "core/study/csv.h"

#include <fmt/format.h>

namespace kanal16::study {
namespace {

std::vector<std::string> cellsOf(const std::string& learner, const Attempt& attempt, Language language) {
    std::vector<std::string> skills;
    skills.reserve(attempt.outcomes.size());
    for (const Outcome& outcome : attempt.outcomes)
        skills.push_back(fmt::format("{} {}", outcome.skill.text(), outcome.score));
    std::vector<std::string> slips;
    slips.reserve(attempt.slips.size());
    for (const Slip& slip : attempt.slips)
        slips.push_back(slip.message);
    return {csvCell(learner),
            attempt.when.localText(),
            csvCell(nameOf(attempt.subject.activity)),
            csvCell(attempt.subject.id),
            csvCell(attempt.title.in(language)),
            csvCell(attempt.rules),
            csvCell(attempt.radio),
            std::to_string(attempt.seed),
            csvCell(nameOf(attempt.help)),
            attempt.spoken ? "1" : "0",
            attempt.corrected ? "1" : "0",
            std::to_string(std::chrono::round<std::chrono::seconds>(attempt.length).count()),
            csvCell(nameOf(attempt.passed ? Verdict::Pass : Verdict::Fail)),
            std::to_string(attempt.score),
            csvCell(join(skills, " | ")),
            csvCell(join(slips, " | "))};
}

} // namespace

std::string csvCell(std::string_view text) {
    std::string cell = "\"";
    const auto first = text.find_first_not_of(' ');
    if (first != std::string_view::npos &&
        std::string_view("=+-@\t\r\n").find(text[first]) != std::string_view::npos)
        cell += '\'';
    for (const char c : text)
        cell.append(c == '"' ? 2 : 1, c);
    return cell += '"';
}

std::string csvTable(const std::vector<std::vector<std::string>>& rows, Language language) {
    std::string table = "\xEF\xBB\xBF";
    for (const auto& cells : rows)
        table.append(join(cells, language == Language::German ? ";" : ",")).append("\r\n");
    return table;
}

std::string toCsv(const std::string& learner, const std::vector<Attempt>& attempts, Language language) {
    std::vector<std::vector<std::string>> rows{{"learner", "time", "kind", "id", "title", "rules", "radio",
                                                "seed", "help", "spoken", "corrected", "seconds", "verdict",
                                                "score", "skills", "findings"}};
    for (auto attempt = attempts.rbegin(); attempt != attempts.rend(); ++attempt)
        rows.push_back(cellsOf(learner, *attempt, language));
    return csvTable(rows, language);
}

} // namespace kanal16::study
