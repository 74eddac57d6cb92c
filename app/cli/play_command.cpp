#include "app/cli/play_command.h"

#include "app/cli/commands.h"
#include "app/cli/event_output.h"
#include "app/cli/grade_output.h"
#include "app/storage/content_folders.h"
#include "app/storage/settings.h"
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

void addPlayCommands(Commands& commands) {
    auto& id = commands.options<std::string>();
    auto& scriptFile = commands.options<std::string>();
    const auto assignmentFrom = [&](const Library& library) -> Assignment {
        const Scenario& scenario = library.scenario(id);
        const std::string rules = commands.rules.empty()
                                      ? library.bookFor(scenario, usualRules(systemLanguage())).id
                                      : commands.rules;
        return {scenario.id, rules, commands.radio, commands.seed().value_or(1), commands.language()};
    };
    CLI::App& solving = commands.add("solve", "Print a script that passes a scenario", [&, assignmentFrom] {
        const Library library(allContent());
        printSolution(library, assignmentFrom(library), commands.json, commands.out);
        return ExitStatus::Done;
    });
    CLI::App& playing =
        commands.add("play", "Run a script through a scenario, on simulated time", [&, assignmentFrom] {
            const Library library(allContent());
            return play(library, assignmentFrom(library), scriptFile, commands.json, commands.out);
        });
    for (CLI::App* each : {&solving, &playing}) {
        each->add_option("scenario", id, "See: kanal16 list scenarios")->required()->type_name("ID");
        commands.addExerciseOptions(*each);
    }
    playing.add_option("--script", scriptFile, "One step a line; - for the standard input")
        ->required()
        ->type_name("FILE");
}

} // namespace kanal16::cli
