#include "core/study/from_drill.h"

namespace kanal16::study {

Skill skillOf(drill::Drill drill) {
    return {SkillKind::Drill, std::string(nameOf(drill))};
}

Attempt attemptOf(const drill::Journal& journal, const drill::Result& result, const Phrasebook& phrases) {
    const Skill skill = skillOf(result.drill);
    Attempt attempt;
    attempt.subject = {Activity::Drill, skill.id};
    attempt.title = {titleOf(result.drill, phrases, Language::English),
                     titleOf(result.drill, phrases, Language::German)};
    attempt.rules = journal.setup.rules;
    attempt.seed = journal.setup.seed;
    attempt.passed = result.verdict == Verdict::Pass;
    attempt.score = result.score;
    attempt.outcomes = {{skill, attempt.score, attempt.passed}};
    attempt.journal = toText(journal);
    attempt.result = toText(result);
    for (const drill::Marked& question : result.questions) {
        attempt.spoken = attempt.spoken || question.spoken;
        for (const drill::MarkedPart& part : question.parts) {
            if (!part.right && question.verdict != Verdict::Repeat)
                attempt.slips.push_back({"drill/" + skill.id, skill, Severity::Minor, part.mend});
        }
    }
    return attempt;
}

} // namespace kanal16::study
