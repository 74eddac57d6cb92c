#include "core/study/summary.h"

#include <nlohmann/json.hpp>

namespace kanal16::study {
namespace {

using Row = nlohmann::json;

/// Raise it with any change to this layout or to the rules of Summary::add. Stored summaries are then worked
/// out anew.
constexpr int summaryRevision = 1;

Row::number_integer_t dayNumber(Day day) {
    return day.time_since_epoch().count();
}

Day dayIn(const Row& value) {
    return Day(std::chrono::days(value.get<int>()));
}

template <typename Enum>
Enum choiceIn(const Row& value) {
    return fromName<Enum>(value.get<std::string>()).value();
}

Skill skillIn(const Row& value) {
    return Skill::parse(value.get<std::string>()).value();
}

Row talliesAsRows(const std::vector<Tally>& tallies) {
    Row rows = Row::array();
    for (const Tally& tally : tallies)
        rows.push_back({dayNumber(tally.day), tally.attempts, tally.passes, tally.points});
    return rows;
}

std::vector<Tally> talliesIn(const Row& rows) {
    std::vector<Tally> tallies;
    for (const Row& row : rows)
        tallies.push_back({dayIn(row.at(0)), row.at(1), row.at(2), row.at(3)});
    return tallies;
}

Summary summaryIn(const Row& all) {
    Summary summary{all.at("attempts"), all.at("passes"), Millis(all.at("practised").get<Millis::rep>())};
    for (const Row& row : all.at("skills")) {
        const MemoryState memory{row.at(5), row.at(6)};
        summary.skills[skillIn(row.at(0))] = {row.at(1),
                                              row.at(2),
                                              choiceIn<Stage>(row.at(3)),
                                              choiceIn<Help>(row.at(4)),
                                              memory.stability > 0 ? std::optional(memory) : std::nullopt,
                                              dayIn(row.at(7)),
                                              dayIn(row.at(8)),
                                              dayIn(row.at(9))};
    }
    for (const Row& row : all.at("subjects"))
        summary.subjects[{choiceIn<Activity>(row.at(0)), row.at(1)}] = {
            row.at(2), row.at(3), fromName<Help>(row.at(4).get<std::string>()), row.at(5), dayIn(row.at(6))};
    for (const Row& row : all.at("slips")) {
        const Slip slip{row.at(0), skillIn(row.at(3)), choiceIn<Severity>(row.at(4)), row.at(5)};
        summary.slips[slip.id] = {
            row.at(1), row.at(2), slip, {choiceIn<Activity>(row.at(6)), row.at(7)}, row.at(8)};
    }
    for (const Row& row : all.at("mocks"))
        summary.mocks[row.at(0).get<std::string>()].push_back({dayIn(row.at(1)), row.at(2)});
    summary.latestDays = talliesIn(all.at("latestDays"));
    summary.latestAttempts = talliesIn(all.at("latestAttempts"));
    return summary;
}

} // namespace

std::string toText(const Summary& summary) {
    Row all{{"revision", summaryRevision},
            {"attempts", summary.attempts},
            {"passes", summary.passes},
            {"practised", summary.practised.count()},
            {"latestDays", talliesAsRows(summary.latestDays)},
            {"latestAttempts", talliesAsRows(summary.latestAttempts)}};
    for (const char* list : {"skills", "subjects", "slips", "mocks"})
        all[list] = Row::array();
    for (const auto& [skill, record] : summary.skills) {
        const MemoryState memory = record.memory.value_or(MemoryState{});
        all["skills"].push_back({skill.text(), record.tries, record.passes, nameOf(record.stage),
                                 nameOf(record.nextHelp), memory.stability, memory.difficulty,
                                 dayNumber(record.lastTried), dayNumber(record.lastRated),
                                 dayNumber(record.firstAlone)});
    }
    for (const auto& [subject, record] : summary.subjects)
        all["subjects"].push_back({nameOf(subject.activity), subject.id, record.attempts, record.passes,
                                   record.passedWith ? nameOf(*record.passedWith) : "", record.lastTurn,
                                   dayNumber(record.lastDay)});
    for (const auto& [id, record] : summary.slips)
        all["slips"].push_back({id, record.count, record.weight, record.latest.skill.text(),
                                nameOf(record.latest.severity), record.latest.message,
                                nameOf(record.subject.activity), record.subject.id, record.lastTurn});
    for (const auto& [exam, results] : summary.mocks) {
        for (const MockResult& result : results)
            all["mocks"].push_back({exam, dayNumber(result.day), result.passed});
    }
    return all.dump(-1, ' ', false, Row::error_handler_t::replace);
}

std::optional<Summary> readSummary(std::string_view text) {
    try {
        const Row all = Row::parse(text);
        return all.at("revision") == summaryRevision ? std::optional(summaryIn(all)) : std::nullopt;
    } catch (const Row::exception&) {
        return std::nullopt;
    } catch (const std::bad_optional_access&) {
        return std::nullopt;
    }
}

} // namespace kanal16::study
