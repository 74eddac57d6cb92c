#include "app/cli/play_command.h"

#include "app/cli/event_output.h"
#include "app/cli/grade_output.h"
#include "app/storage/text_file.h"
#include "core/training/script.h"
#include "core/training/solver.h"

namespace kanal16::cli {

void printSolution(const Library& library, const Assignment& assignment, bool json, std::ostream& out) {
    const std::string script = solve(library, assignment);
    if (!json) {
        out << script;
        return;
    }
    printLine({{"scenario", library.scenario(assignment.scenario).id},
               {"seed", assignment.seed},
               {"rules", library.books.book(assignment.rules).id},
               {"radio", library.radio(assignment.radio).id},
               {"script", script}},
              out);
}

ExitStatus play(const Library& library, const Assignment& assignment, const std::string& scriptFile,
                bool json, std::ostream& out) {
    Exercise exercise(library, assignment);
    const Script script = parseScript(readTextFile(scriptFile, {maxContentFileBytes, "1 MB"}), scriptFile);
    EventPrinter printer(exercise.briefing(), json, out);
    printer.print(exercise.takeEvents());
    for (const ScriptLine& line : script.lines) {
        perform(script, line, exercise);
        printer.print(exercise.takeEvents());
    }
    const Result result = exercise.assessment().result();
    printer.print(result, exercise.now());
    return result.verdict == Verdict::Pass ? ExitStatus::Done : ExitStatus::Failed;
}

} // namespace kanal16::cli
