#include "app/cli/command_line.h"

#include "app/cli/dsc_command.h"
#include "app/cli/grade_command.h"
#include "app/cli/list_command.h"
#include "app/cli/play_command.h"
#include "app/storage/content_folders.h"
#include "app/storage/settings.h"
#include "core/content/input_error.h"

#include <CLI/CLI.hpp>

#include <algorithm>

namespace kanal16::cli {
namespace {

template <typename Enum>
CLI::IsMember oneOf() {
    const auto names = namesOf(Enum{});
    return CLI::IsMember(std::vector<std::string>(names.begin(), names.end()), CLI::ignore_case);
}

class CommandLine {
public:
    CommandLine(const OpenWindow& openWindow, std::ostream& out, std::ostream& errors)
        : openWindow_(openWindow), out_(out), errors_(errors) {
        app_.set_version_flag("--version", "kanal16 " KANAL16_VERSION);
        app_.footer(
            "With no command, the window opens.\nExit status: 0 done or passed, 1 failed, 2 bad input.");
        app_.require_subcommand(0, 1);
        app_.add_option("--scenario", window_.scenario, "The scenario to start with")->type_name("ID");
        addExerciseOptions(app_);
        app_.add_option("--screenshot", window_.screenshot, "Save a picture of the window, and quit")
            ->type_name("FILE");
        app_.add_option("--nmea", window_.nmea, "Send the radio's NMEA sentences by UDP")
            ->type_name("[HOST:]PORT");
        addCommonOptions(app_);
        addList();
        addGrade();
        addSolveAndPlay();
        addDsc();
    }

    ExitStatus run(std::vector<std::string> arguments) {
        try {
            std::reverse(arguments.begin(), arguments.end());
            app_.parse(arguments);
            return action_();
        } catch (const CLI::ParseError& error) {
            return app_.exit(error, out_, errors_) == 0 ? ExitStatus::Done : ExitStatus::BadInput;
        } catch (const InputError& error) {
            errors_ << "kanal16: " << error.what() << '\n';
            return ExitStatus::BadInput;
        }
    }

private:
    CLI::App& command(CLI::App& parent, const std::string& name, const std::string& description,
                      std::function<ExitStatus()> action) {
        CLI::App& command = *parent.add_subcommand(name, description);
        command.callback([this, action = std::move(action)] { action_ = action; });
        command.footer("");
        addCommonOptions(command);
        return command;
    }

    void addCommonOptions(CLI::App& command) {
        command.add_option("--language", language_, "Of tasks and findings; by default the system's")
            ->transform(oneOf<Language>());
        command.add_flag("--json", json_, "Print JSON");
    }

    void addExerciseOptions(CLI::App& command) {
        command.add_option("--seed", seed_, "Decides the ships, the place and the time")->type_name("N");
        command.add_option("--rules", window_.rules, "The rule book")->type_name("ID");
        command.add_option("--radio", window_.radio, "The radio")->type_name("ID");
    }

    Language language() const { return fromName<Language>(language_).value_or(systemLanguage()); }

    std::optional<Seed> seed() const {
        if (seed_.empty())
            return std::nullopt;
        const auto number = allDigits(seed_) ? parseNumber(seed_) : std::nullopt;
        if (!number || *number > std::numeric_limits<Seed>::max())
            throw InputError("--seed needs a whole number from 0 to 4294967295; \"" + seed_ + "\" is none.");
        return static_cast<Seed>(*number);
    }

    Assignment assignmentFrom(const Library& library) const {
        const Scenario& scenario = library.scenario(window_.scenario);
        const std::string rules = window_.rules.empty()
                                      ? library.bookFor(scenario, usualRules(systemLanguage())).id
                                      : window_.rules;
        return {scenario.id, rules, window_.radio, seed().value_or(1), language()};
    }

    void addList() {
        command(app_, "list", "List the rule books, scenarios, radios or exams",
                [this] {
                    list(Library(allContent()), *fromName<Listing>(listing_), language(), json_, out_);
                    return ExitStatus::Done;
                })
            .add_option("what", listing_)
            ->required()
            ->transform(oneOf<Listing>());
    }

    void addGrade() {
        CLI::App& grade = command(app_, "grade", "Grade one transmission, or a file of cases", [this] {
            if (file_.empty() == batch_.empty())
                throw InputError(
                    "grade needs a FILE with the transmission (- for the standard input), or --batch FILE.");
            const RuleBooks books(allContent());
            const GradeRequest request{window_.rules.empty() ? usualRules(systemLanguage()) : window_.rules,
                                       procedure_,
                                       facts_,
                                       file_ + batch_,
                                       language(),
                                       json_};
            return batch_.empty() ? gradeFile(books, request, out_)
                                  : gradeBatch(books, request, out_, errors_);
        });
        grade.add_option("file", file_, "The words of the transmission; - for the standard input")
            ->type_name("FILE");
        grade
            .add_option("--rules", window_.rules,
                        "The rule book; by default de-src for a German system, else itu")
            ->type_name("ID");
        grade.add_option("--procedure", procedure_, "By default it is recognised")->type_name("ID");
        grade.add_option("--facts", facts_, "A JSON file of what is true")->type_name("FILE");
        grade.add_option("--batch", batch_, "A JSON case on each line; prints a JSON result for each")
            ->type_name("FILE");
    }

    void addSolveAndPlay() {
        CLI::App& solve = command(app_, "solve", "Print a script that passes a scenario", [this] {
            const Library library(allContent());
            printSolution(library, assignmentFrom(library), json_, out_);
            return ExitStatus::Done;
        });
        CLI::App& playing =
            command(app_, "play", "Run a script through a scenario, on simulated time", [this] {
                const Library library(allContent());
                return play(library, assignmentFrom(library), file_, json_, out_);
            });
        for (CLI::App* each : {&solve, &playing}) {
            each->add_option("scenario", window_.scenario, "See: kanal16 list scenarios")
                ->required()
                ->type_name("ID");
            addExerciseOptions(*each);
        }
        playing.add_option("--script", file_, "One step a line; - for the standard input")
            ->required()
            ->type_name("FILE");
    }

    void addDsc() {
        CLI::App& dsc = *app_.add_subcommand("dsc", "Turn DSC calls into sound, and back");
        dsc.require_subcommand(1)->footer("Never play these sounds into a transmitter.");
        command(dsc, "decode", "Print the calls in a recording",
                [this] {
                    decodeDscFile(file_, json_, out_);
                    return ExitStatus::Done;
                })
            .add_option("file", file_)
            ->required()
            ->type_name("FILE.wav");
        CLI::App& encode = command(dsc, "encode", "Write a call as audio", [this] {
            encodeDscFile(symbols_, file_, json_, out_);
            return ExitStatus::Done;
        });
        encode.add_option("--symbols", symbols_, "As in \"112 112 21 11 ...\"")->required();
        encode.add_option("--wav", file_)->required()->type_name("FILE");
    }

    ExitStatus showWindow() {
        window_.seed = seed();
        window_.language = fromName<Language>(language_);
        return openWindow_(window_);
    }

    const OpenWindow& openWindow_;
    std::ostream& out_;
    std::ostream& errors_;
    CLI::App app_{"Kanal16, a trainer for marine and inland VHF radio procedure", "kanal16"};
    std::function<ExitStatus()> action_ = [this] { return showWindow(); };
    WindowRequest window_;
    std::string seed_, language_, listing_, file_, batch_, procedure_, facts_, symbols_;
    bool json_ = false;
};

} // namespace

ExitStatus run(std::vector<std::string> arguments, const OpenWindow& openWindow, std::ostream& out,
               std::ostream& errors) {
    return CommandLine(openWindow, out, errors).run(std::move(arguments));
}

} // namespace kanal16::cli
