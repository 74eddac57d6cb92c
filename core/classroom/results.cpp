#include "core/classroom/results.h"

#include "core/exam/sitting.h"
#include "core/study/csv.h"
#include "core/study/slip_title.h"

#include <algorithm>
#include <set>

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

std::vector<CommonSlip> commonestSlips(const ClassView& room) {
    std::map<std::string, CommonSlip> byId;
    for (SeatId seat = 0; seat < room.seatCount(); ++seat) {
        std::set<std::string> made;
        for (const Record& record : room.marksOf(seat).records()) {
            for (const study::Slip& slip : slipsOf(record.result)) {
                CommonSlip& common = byId[slip.id];
                if (common.times++ == 0)
                    common.title =
                        study::titleOf(slip, room.library().books.phrases(), room.setup().language);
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

std::string resultsAsCsv(const ClassView& room) {
    using study::csvCell;
    std::vector<std::vector<std::string>> rows{
        {"seat", "learner", "ship", "work", "calls", "verdict", "score", "findings"}};
    for (SeatId id = 0; id < room.seatCount(); ++id) {
        const SeatStatus seat = room.statusOf(id);
        const SeatMarks marks = room.marksOf(id);
        for (const auto& [title, result] : marks.records()) {
            const bool graded = marks.hasWorked();
            rows.push_back(
                {std::to_string(id + 1), csvCell(seat.name), csvCell(seat.ship.name), csvCell(title),
                 std::to_string(result.calls.size()), csvCell(graded ? nameOf(result.verdict) : ""),
                 graded ? std::to_string(result.score) : "", csvCell(join(findingsOf(result), " | "))});
        }
    }
    return study::csvTable(rows, room.setup().language);
}

Record markPaper(const exam::Catalogue& catalogue, const std::string& code, std::string_view text,
                 Language language) {
    const Phrasebook& phrases = catalogue.library.books.phrases();
    Record record{phrases.say("class.paper", language, {{"code", code}})};
    try {
        const exam::Sitting sitting = exam::sitAgain(catalogue, text);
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
