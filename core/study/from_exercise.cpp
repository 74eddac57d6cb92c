#include "core/study/from_exercise.h"

#include "core/exercise/recording.h"

#include <fmt/format.h>

#include <algorithm>

namespace kanal16::study {
namespace {

/// Shares out an exercise's findings among the skills that it tried.
class Evidence {
public:
    explicit Evidence(const Exercise& exercise)
        : exercise_(exercise), briefing_(exercise.briefing()), result_(exercise.result()) {}

    void addTo(Attempt& attempt) {
        addCallEvidence(result_, briefing_.book.waters, found_);
        if (!briefing_.scenario.open)
            weighGoals();
        weighHandling();
        for (const Outcome& outcome : found_.outcomes)
            addOutcome(outcome, attempt);
        attempt.slips.insert(attempt.slips.end(), found_.slips.begin(), found_.slips.end());
        attempt.spoken = attempt.spoken || found_.spoken;
        attempt.corrected = attempt.corrected || found_.corrected;
    }

private:
    Skill skillOf(const GradedCall& call) const {
        return Skill::call(call.grade.procedure, briefing_.book.waters);
    }

    void note(const Skill& skill, int score) {
        addOutcome({skill, score, briefing_.book.scale.verdict(score) == Verdict::Pass}, found_);
    }

    /// A step counts as failed where the learner stopped at it or passed over it. Those beyond were not
    /// tried.
    void weighGoals() {
        const std::vector<GoalState>& states = exercise_.assessment().goalStates();
        for (std::size_t index = 0; index < states.size(); ++index) {
            const Goal& goal = briefing_.goals[index];
            const auto skill = Skill::of(goal, briefing_.book.waters);
            if (!skill || goal.optional)
                continue;
            if (states[index] != GoalState::Open) {
                if (!skill->isCall())
                    note(*skill, states[index] == GoalState::Done ? 100 : 0);
                continue;
            }
            const bool passedOver =
                std::any_of(states.begin() + static_cast<std::ptrdiff_t>(index), states.end(),
                            [](GoalState state) { return state != GoalState::Open; });
            const bool stoppedHere = !firstUndone_ && result_.verdict == Verdict::Fail;
            if (stoppedHere)
                firstUndone_ = skill;
            if (stoppedHere || passedOver)
                note(*skill, 0);
        }
    }

    /// A breach of conduct is reported right after the call that committed it, which only the events show.
    std::map<std::string, Skill> breachesByCall() const {
        std::map<std::string, Skill> callOf;
        Exercise again(briefing_.library, exercise_.journal().assignment);
        std::optional<std::pair<Millis, Skill>> lastCall;
        for (const Input& input : exercise_.journal().inputs) {
            again.apply(input);
            for (const Event& event : again.takeEvents()) {
                const auto* finding = std::get_if<HandlingFinding>(&event.what);
                if (const auto* call = std::get_if<GradedCall>(&event.what))
                    lastCall.emplace(event.time, skillOf(*call));
                else if (finding && lastCall && lastCall->first == event.time)
                    callOf.emplace(finding->rule, lastCall->second);
            }
        }
        return callOf;
    }

    std::optional<Skill> skillAtFault(const std::string& rule) const {
        for (const std::string_view aboutAlert :
             {"undesignated", "wrong-nature", "wrong-alert-position", "hold-too-short", "cover-shut"}) {
            if (rule == aboutAlert)
                return Skill{SkillKind::Handling, std::string(nameOf(Deed::Alert))};
        }
        if (firstUndone_)
            return firstUndone_;
        const auto byHand = std::find_if(found_.outcomes.begin(), found_.outcomes.end(),
                                         [](const Outcome& outcome) { return !outcome.skill.isCall(); });
        if (byHand != found_.outcomes.end() && (rule == "wrong-call" || result_.calls.empty()))
            return byHand->skill;
        return result_.calls.empty() ? std::nullopt : std::optional(skillOf(result_.calls.back()));
    }

    void weighHandling() {
        const auto costs = [](const HandlingFinding& finding) { return finding.severity != Severity::Note; };
        if (std::none_of(result_.handling.begin(), result_.handling.end(), costs))
            return;
        const auto callOf = result_.calls.empty() ? std::map<std::string, Skill>() : breachesByCall();
        std::map<Skill, std::vector<HandlingFinding>> bySkill;
        for (const HandlingFinding& finding : result_.handling) {
            const auto call = callOf.find(finding.rule);
            const auto skill = call != callOf.end() ? call->second : skillAtFault(finding.rule);
            if (!skill || !costs(finding))
                continue;
            bySkill[*skill].push_back(finding);
            found_.slips.push_back({"handling/" + finding.rule, *skill, finding.severity, finding.message});
        }
        for (const auto& [skill, findings] : bySkill)
            note(skill, briefing_.book.scale.score(findings));
    }

    const Exercise& exercise_;
    const Briefing& briefing_;
    Result result_;
    Attempt found_;
    std::optional<Skill> firstUndone_;
};

} // namespace

void addOutcome(const Outcome& outcome, Attempt& attempt) {
    const auto same = std::find_if(attempt.outcomes.begin(), attempt.outcomes.end(),
                                   [&](const Outcome& other) { return other.skill == outcome.skill; });
    if (same == attempt.outcomes.end())
        attempt.outcomes.push_back(outcome);
    else
        *same = {outcome.skill, std::min(same->score, outcome.score), same->passed && outcome.passed};
}

void addCallEvidence(const Result& result, Waters waters, Attempt& attempt) {
    for (const GradedCall& call : result.calls) {
        attempt.spoken = attempt.spoken || call.heard;
        attempt.corrected = attempt.corrected || call.corrected;
        // What the recogniser could not make out is not the learner's fault.
        if (call.grade.verdict == Verdict::Repeat)
            continue;
        const Skill skill = Skill::call(call.grade.procedure, waters);
        addOutcome({skill, call.grade.score, call.grade.verdict == Verdict::Pass}, attempt);
        for (const Finding& finding : call.grade.findings) {
            if (finding.severity != Severity::Note && finding.kind != Fault::Unclear)
                attempt.slips.push_back({fmt::format("{}/{}", nameOf(finding.element), nameOf(finding.kind)),
                                         skill, finding.severity, finding.message});
        }
    }
}

void addEvidence(const Exercise& exercise, Attempt& attempt) {
    Evidence(exercise).addTo(attempt);
}

Attempt attemptOf(const Exercise& exercise, Help help) {
    const Briefing& briefing = exercise.briefing();
    const Result result = exercise.result();
    Attempt attempt;
    attempt.subject = {Activity::Scenario, briefing.scenario.id};
    attempt.title = briefing.scenario.title;
    attempt.rules = briefing.book.id;
    attempt.radio = briefing.radio.id;
    attempt.seed = exercise.journal().assignment.seed;
    attempt.help = help;
    attempt.length = exercise.now();
    attempt.passed = result.verdict == Verdict::Pass;
    attempt.score = result.score;
    attempt.journal = toText(exercise.journal());
    attempt.result = toText(result, record(briefing.library, exercise.journal()));
    addEvidence(exercise, attempt);
    return attempt;
}

} // namespace kanal16::study
