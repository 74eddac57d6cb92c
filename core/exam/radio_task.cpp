#include "core/exam/radio_task.h"

#include "core/exam/key_notes.h"
#include "core/radio/recipes.h"

namespace kanal16::exam {

bool countsTime(const Exercise& exercise) {
    return !exercise.assessment().waitEnds() || exercise.radio().transmitting();
}

std::vector<radio::Input> inputsToMendMode(const Exercise& exercise) {
    const Waters due = exercise.briefing().book.waters;
    radio::Radio set = exercise.radio();
    std::vector<radio::Input> inputs;
    if (set.waters() == due)
        return inputs;
    for (const radio::HandStep& step : radio::recipe::switchWaters(set, due)) {
        for (const radio::Move& move : radio::movesFor(step, set)) {
            set.apply(move.input);
            inputs.push_back(move.input);
        }
    }
    return inputs;
}

AttemptRecord markRadioWork(const Paper& paper, const RadioWork& work) {
    Exercise exercise(paper.library(), work.journal.assignment);
    const bool modeWasRight = exercise.radio().waters() == paper.book().waters;
    exercise.takeEvents();
    KeyNotes notes(paper);
    for (const Input& input : work.journal.inputs)
        notes.apply(input, exercise);

    const bool cutOff = work.timeIsUp && exercise.radio().transmitting();
    if (exercise.radio().transmitting())
        notes.apply(radio::Input(radio::KeyUp{radio::Key::PushToTalk}), exercise);
    // A watch that is still to be kept is kept with the set as the candidate has left it.
    if (const auto ends = exercise.assessment().waitEnds())
        exercise.apply(input::Wait{*ends - exercise.now() + std::chrono::seconds(1)});

    AttemptRecord record{Outcome::Failed, {}, exercise.journal(), exercise.result(), notes.lines()};
    record.recording = kanal16::record(paper.library(), exercise.journal());
    const auto failFor = [&](const std::string& rule) {
        record.result.handling.insert(record.result.handling.begin(),
                                      {rule, Severity::Critical, paper.say("finding." + rule)});
        record.result.verdict = Verdict::Fail;
        record.result.score = 0;
    };
    if (work.modeReported)
        record.keys.insert(record.keys.begin(), paper.say("keys.mode-reported"));
    if (work.modeReported && modeWasRight)
        failFor("mode-was-right");
    if (cutOff)
        failFor("cut-off");
    return record;
}

} // namespace kanal16::exam
