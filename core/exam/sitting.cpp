#include "core/exam/sitting.h"

#include "core/content/input_error.h"
#include "core/exam/advice.h"
#include "core/exam/examiner.h"
#include "core/exam/radio_task.h"
#include "core/exam/sheet.h"

#include <algorithm>
#include <stdexcept>
#include <utility>

namespace kanal16::exam {
namespace {

int countWith(const PartRecord& part, Outcome outcome) {
    return static_cast<int>(std::count_if(part.tasks.begin(), part.tasks.end(),
                                          [&](const TaskRecord& task) { return task.outcome == outcome; }));
}

Outcome outcomeOf(Verdict verdict, bool timeIsUp) {
    if (verdict == Verdict::Pass)
        return Outcome::Passed;
    if (timeIsUp)
        return Outcome::OutOfTime;
    return verdict == Verdict::Repeat ? Outcome::Unclear : Outcome::Failed;
}

/// Refused at once, or the sheet could not be marked when time runs out.
drill::Answer withinLimit(const drill::Answer& sheet) {
    const auto tooLong = [](const std::string& text) { return text.size() > drill::maxAnswerBytes; };
    if (std::any_of(sheet.parts.begin(), sheet.parts.end(), tooLong) ||
        (sheet.heard && tooLong(sheet.heard->text)))
        throw InputError("an answer takes up to " + std::to_string(drill::maxAnswerBytes) + " bytes");
    return sheet;
}

} // namespace

Sitting::Sitting(Paper paper) : paper_(std::move(paper)), clock_{paper_.exam().time} {
    const Language language = paper_.choice().language;
    for (const PaperPart& drawn : paper_.parts()) {
        const Part& part = *drawn.part;
        parts_.push_back({part.id, part.title.in(language), ruleOf(paper_, drawn), Outcome::NotAsked,
                          part.ownTime ? std::optional(Clock{*part.ownTime}) : std::nullopt});
    }
    for (const PaperTask& drawn : paper_.tasks()) {
        const Task& task = *drawn.task;
        parts_[drawn.part].tasks.push_back({task.id,
                                            drawn.number,
                                            task.title.in(language),
                                            task.kind,
                                            {},
                                            practiceFor(task, drawn.assignment.scenario)});
    }
}

void Sitting::apply(const Move& move) {
    if (isOver())
        return;
    const int turn = turn_;
    if (const auto* time = std::get_if<move::Spend>(&move))
        spend(time->length);
    else if (std::holds_alternative<move::Typing>(move))
        allowForTyping();
    else if (const auto* work = std::get_if<move::Work>(&move))
        desk_.work = work->inputs;
    else if (const auto* written = std::get_if<move::Write>(&move))
        desk_.sheet = withinLimit(written->sheet);
    else if (std::holds_alternative<move::ReportMode>(move))
        desk_.modeReported = task().task->modeMayBeReported;
    else if (std::holds_alternative<move::HandIn>(move))
        closeAttempt(false);
    else
        giveUp();
    keep(move);
    if (turn != turn_)
        firstMoveOfAttempt_ = moves_.size();
    if (isOver())
        remarks_.push_back(paper_.say(failure_ ? "says.not-passed" : "says.passed"));
}

/// The newer goes last, so that time which runs out finds all the work that was done before.
void Sitting::keep(const Move& move) {
    const auto older =
        std::find_if(moves_.begin() + static_cast<std::ptrdiff_t>(firstMoveOfAttempt_), moves_.end(),
                     [&](const Move& kept) { return kept.index() == move.index(); });
    Move newer = move;
    if (older != moves_.end()) {
        if (auto* time = std::get_if<move::Spend>(&newer))
            time->length += std::get<move::Spend>(*older).length;
        // Time spent since then may have needed the allowance.
        if (std::holds_alternative<move::Typing>(move))
            return;
        moves_.erase(older);
    }
    moves_.push_back(std::move(newer));
}

std::vector<std::string> Sitting::takeRemarks() {
    return std::exchange(remarks_, {});
}

int Sitting::attempt() const {
    const auto& attempts = recordOf(task()).attempts;
    return static_cast<int>(std::count_if(attempts.begin(), attempts.end(), [](const AttemptRecord& attempt) {
        return attempt.outcome != Outcome::Unclear;
    }));
}

const Clock& Sitting::clock() const {
    const auto& own = parts_[task().part].ownClock;
    return own ? *own : clock_;
}

const TaskRecord& Sitting::recordOf(const PaperTask& task) const {
    const auto& tasks = parts_[task.part].tasks;
    return tasks[task.number - tasks.front().number];
}

TaskRecord& Sitting::taskRecord() {
    auto& tasks = partRecord().tasks;
    return tasks[task().number - tasks.front().number];
}

void Sitting::spend(Millis length) {
    Clock& clock = runningClock();
    const Millis spent = std::clamp(length, Millis{}, clock.left());
    clock.used += spent;
    desk_.time += spent;
    if (length <= spent)
        return;
    remarks_.push_back(paper_.say("says.time-is-up"));
    closeAttempt(true);
    // The work on the desk has passed, but more was due.
    if (!isOver() && &runningClock() == &clock) {
        taskRecord().outcome = Outcome::OutOfTime;
        failPart(Decision::OutOfTime);
        moveOn();
    }
}

void Sitting::allowForTyping() {
    clock_.allowance = typingAllowance(paper_.exam(), clock_.limit);
    for (std::size_t index = task().part; index < parts_.size(); ++index) {
        if (auto& own = parts_[index].ownClock; own && allowsForTyping(*paper_.parts()[index].part))
            own->allowance = typingAllowance(paper_.exam(), own->limit);
    }
}

void Sitting::giveUp() {
    // What is on the desk stays on the record, whatever it is worth.
    if (!desk_.work.empty() || desk_.sheet != drill::Answer{})
        closeAttempt(false);
    if (isOver())
        return;
    if (!taskRecord().attempts.empty())
        taskRecord().outcome = Outcome::Failed;
    failPart(Decision::GaveUp);
    current_ = paper_.tasks().size();
    ++turn_;
}

void Sitting::closeAttempt(bool timeIsUp) {
    const int earlier = attempt();
    AttemptRecord marked = task().task->kind == TaskKind::Radio
                               ? markRadioWork(paper_, {journal(), desk_.modeReported, timeIsUp})
                               : markSheet(paper_, task(), earlier, desk_.sheet);
    const Outcome outcome = marked.outcome = outcomeOf(marked.result.verdict, timeIsUp);
    marked.time = std::exchange(desk_, {}).time;
    ++turn_;

    const bool attemptsLeft = earlier + 1 < paper_.parts()[task().part].part->attempts;
    const bool taskIsOver = outcome != Outcome::Unclear && (outcome != Outcome::Failed || !attemptsLeft);
    if (!timeIsUp)
        remarkOn(marked, taskIsOver);
    taskRecord().card = cardOf(paper_, task(), 0).text();
    taskRecord().attempts.push_back(std::move(marked));
    if (taskIsOver)
        closeTask(outcome);
}

/// Never what was wrong. Written work is collected, and its result told at the end.
void Sitting::remarkOn(const AttemptRecord& attempt, bool taskIsOver) {
    const TaskKind kind = task().task->kind;
    if (attempt.outcome == Outcome::Unclear)
        remarks_.push_back(paper_.say(kind == TaskKind::Spelling ? "says.spell-again" : "says.unclear"));
    else if (!taskIsOver)
        remarks_.push_back(paper_.say("says.again"));
    else if (attempt.outcome == Outcome::Passed || partRecord().ownClock)
        remarks_.push_back(paper_.say("says.thanks"));
    else
        remarks_.push_back(paper_.say("says.task-failed"));
}

void Sitting::closeTask(Outcome outcome) {
    taskRecord().outcome = outcome;
    const PaperPart& rule = paper_.parts()[task().part];
    if (outcome == Outcome::OutOfTime)
        failPart(Decision::OutOfTime);
    else if (countWith(partRecord(), Outcome::Passed) == rule.needed)
        partRecord().outcome = Outcome::Passed;
    else if (countWith(partRecord(), Outcome::Failed) > rule.drawn - rule.needed)
        failPart(rule.needed == rule.drawn ? Decision::RequiredTaskFailed : Decision::TooFewPassed);
    moveOn();
}

void Sitting::failPart(Decision decision) {
    PartRecord& part = partRecord();
    const PaperPart& rule = paper_.parts()[task().part];
    part.outcome = decision == Decision::OutOfTime ? Outcome::OutOfTime : Outcome::Failed;
    failure_ = failure_.value_or(decision);
    const bool onlyAttempt = decision == Decision::RequiredTaskFailed && rule.part->attempts == 1;
    reasons_.push_back(
        paper_.say("reason." + std::string(onlyAttempt ? "only-attempt-failed" : nameOf(decision)),
                   {{"part", part.title},
                    {"task", taskRecord().title},
                    {"number", std::to_string(task().number)},
                    {"attempts", std::to_string(rule.part->attempts)},
                    {"needed", std::to_string(rule.needed)},
                    {"drawn", std::to_string(rule.drawn)},
                    {"failed", std::to_string(countWith(part, Outcome::Failed))},
                    {"time", asMinutes(clock().limit + clock().allowance)}}));
}

void Sitting::moveOn() {
    do
        ++current_;
    while (!isOver() && !isDue(task()));
}

bool Sitting::isDue(const PaperTask& task) const {
    const auto endsPractical = [](const PartRecord& part) {
        return !part.ownClock && (part.outcome == Outcome::Failed || part.outcome == Outcome::OutOfTime);
    };
    const PartRecord& part = parts_[task.part];
    return part.outcome == Outcome::NotAsked &&
           (part.ownClock || std::none_of(parts_.begin(), parts_.end(), endsPractical));
}

Report Sitting::report() const {
    if (!isOver())
        throw std::logic_error("a sitting has no report before it is over");
    const PaperChoice& entry = paper_.choice();
    Report report;
    report.exam = entry.exam;
    report.title = paper_.exam().title.in(entry.language);
    report.code = paper_.code();
    report.seed = entry.seed;
    report.strand = paper_.strand();
    report.rules = entry.rules;
    report.rulesName = paper_.book().name.in(entry.language);
    report.radio = entry.radio;
    report.radioName = paper_.library().radio(entry.radio).name.in(entry.language);
    report.language = entry.language;
    report.verdict = failure_ ? Verdict::Fail : Verdict::Pass;
    report.decision = failure_.value_or(Decision::AllPartsPassed);
    report.reason = join(reasons_, " ");
    if (!failure_) {
        std::vector<std::string> tallies;
        tallies.reserve(parts_.size());
        for (std::size_t index = 0; index < parts_.size(); ++index)
            tallies.push_back(paper_.say(
                "reason.tally", {{"part", parts_[index].title},
                                 {"passed", std::to_string(countWith(parts_[index], Outcome::Passed))},
                                 {"needed", std::to_string(paper_.parts()[index].needed)}}));
        report.reason = paper_.say("reason.all-parts-passed", {{"tallies", join(tallies, "; ")}});
    }
    report.clock = clock_;
    report.parts = parts_;
    report.advice = adviceFor(paper_, parts_);
    return report;
}

} // namespace kanal16::exam
