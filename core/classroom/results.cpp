#include "core/classroom/results.h"

#include "core/classroom/codec.h"
#include "core/exam/sitting.h"
#include "core/study/csv.h"
#include "core/study/slip_title.h"

#include <algorithm>

namespace kanal16::classroom {
namespace {

/// With the ids that progress gives them.
std::vector<study::Slip> slipsOf(const Result& result) {
    std::vector<study::Slip> slips;
    for (const HandlingFinding& finding : result.handling) {
        if (finding.severity != Severity::Note)
            slips.push_back({"handling/" + finding.rule, {}, finding.severity, finding.message});
    }
    for (const GradedCall& call : result.calls) {
        for (const Finding& finding : call.grade.findings) {
            if (finding.severity != Severity::Note && finding.kind != Fault::Unclear)
                slips.push_back(
                    {join({std::string(nameOf(finding.element)), std::string(nameOf(finding.kind))}, "/"),
                     {},
                     finding.severity,
                     finding.message});
        }
    }
    return slips;
}

/// The simulated time and the clicks that sitting it again would take.
double effortOf(const codec::Json& json, bool counts = false) {
    double effort = counts && json.is_number() ? std::abs(json.get<double>()) : 0;
    if (json.is_array()) {
        for (const codec::Json& entry : json)
            effort += effortOf(entry, counts);
    } else if (json.is_object()) {
        for (const auto& entry : json.items())
            effort += (entry.key() == "clicks" ? 100 : 1) *
                      effortOf(entry.value(), entry.key() == "inputs" || entry.key() == "clicks");
    }
    return effort;
}

Result resultOf(const exam::Report& report) {
    Result whole{report.verdict};
    int asked = 0;
    int passed = 0;
    for (const exam::PartRecord& part : report.parts) {
        for (const exam::TaskRecord& task : part.tasks) {
            asked += task.outcome != exam::Outcome::NotAsked ? 1 : 0;
            passed += task.outcome == exam::Outcome::Passed ? 1 : 0;
            for (const exam::AttemptRecord& attempt : task.attempts) {
                const Result& result = attempt.result;
                whole.handling.insert(whole.handling.end(), result.handling.begin(), result.handling.end());
                whole.calls.insert(whole.calls.end(), result.calls.begin(), result.calls.end());
            }
        }
    }
    whole.score = 100 * passed / std::max(asked, 1);
    return whole;
}

} // namespace

std::vector<CommonSlip> commonestSlips(const Classroom& room) {
    std::map<std::string, CommonSlip> byId;
    for (const Seat& seat : room.seats()) {
        std::set<std::string> made;
        for (const Record& record : seat.records()) {
            for (const study::Slip& slip : slipsOf(record.result)) {
                CommonSlip& common = byId[slip.id];
                if (common.times++ == 0)
                    common.title =
                        study::titleOf(slip, room.waters().library.books.phrases(), room.setup().language);
                common.seats += made.insert(slip.id).second ? 1 : 0;
            }
        }
    }
    std::vector<CommonSlip> slips;
    slips.reserve(byId.size());
    for (auto& [id, slip] : byId)
        slips.push_back(std::move(slip));
    std::stable_sort(slips.begin(), slips.end(), [](const CommonSlip& a, const CommonSlip& b) {
        return std::pair(a.seats, a.times) > std::pair(b.seats, b.times);
    });
    return slips;
}

std::vector<std::string> findingsOf(const Result& result) {
    std::vector<std::string> messages;
    for (study::Slip& slip : slipsOf(result))
        messages.push_back(std::move(slip.message));
    return messages;
}

std::string resultsAsCsv(const Classroom& room) {
    using study::csvCell;
    std::vector<std::vector<std::string>> rows{
        {"seat", "learner", "ship", "work", "calls", "verdict", "score", "findings"}};
    for (SeatId id = 0; id < room.seats().size(); ++id) {
        const Seat& seat = room.seats()[id];
        for (const auto& [title, result] : seat.records()) {
            const bool graded = seat.hasWorked();
            rows.push_back(
                {std::to_string(id + 1), csvCell(seat.name), csvCell(seat.onEther().briefing().own.name),
                 csvCell(title), std::to_string(result.calls.size()),
                 csvCell(graded ? nameOf(result.verdict) : ""), graded ? std::to_string(result.score) : "",
                 csvCell(join(findingsOf(result), " | "))});
        }
    }
    return study::csvTable(rows, room.setup().language);
}

Record markPaper(const exam::Catalogue& catalogue, const std::string& code, std::string_view text,
                 Language language) {
    constexpr std::size_t mostValues = 100'000;
    constexpr Millis longest = std::chrono::hours(12);
    const Phrasebook& phrases = catalogue.library.books.phrases();
    Record record{phrases.say("class.paper", language, {{"code", code}})};
    try {
        if (effortOf(codec::parse(text, mostValues)) > static_cast<double>(longest.count()))
            throw InputError("it runs past the limit of 12 hours");
        const exam::Sitting sitting = exam::readSitting(catalogue, text);
        if (sitting.paper().code() != code || !sitting.isOver())
            throw InputError("it is not a finished sitting of this paper");
        record.result = resultOf(sitting.report());
    } catch (const std::exception& error) {
        record.result.handling.push_back(
            {"unreadable-paper", Severity::Critical,
             phrases.say("class.paper.unreadable", language, {{"detail", error.what()}})});
    }
    return record;
}

} // namespace kanal16::classroom
