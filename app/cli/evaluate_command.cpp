#include "app/audio/wav.h"
#include "app/cli/commands.h"
#include "app/cli/grade_output.h"
#include "app/cli/lazy_ears.h"
#include "app/evaluation/speakers.h"
#include "app/evaluation/tally.h"
#include "app/hearing/recordings.h"
#include "app/storage/content_folders.h"

#include <fmt/format.h>

namespace kanal16::cli {
namespace {

struct EvaluateOptions {
    int calls = 200;
    int first = 0;
    double noise = 40;
    std::string digits;
    std::string keep;
    std::string slip;
    LazyEars ears;
};

void printTally(const evaluation::Tally& tally, const Commands& commands) {
    Json all;
    std::string table =
        fmt::format("{:<14}{:>7}{:>7}{:>8}{:>7}{:>7}\n", "", "calls", "pass", "repeat", "fail", "named");
    const auto add = [&](const char* kind, const evaluation::Outcomes& of) {
        all[kind] = {{"calls", of.calls},
                     {"pass", of.passed},
                     {"repeat", of.askedAgain},
                     {"fail", of.failed},
                     {"named", of.named}};
        table += fmt::format("{:<14}{:>7}{:>7}{:>8}{:>7}{:>7}\n", kind, of.calls, of.passed, of.askedAgain,
                             of.failed, of.named);
    };
    add("right", tally.right);
    add("wrong-digit", tally.wrongDigit);
    add("mayday-twice", tally.maydayTwice);
    add("other-slip", tally.otherSlip);
    if (commands.json)
        printLine({{"tally", all}}, commands.out);
    else
        commands.out << table;
}

ExitStatus evaluate(EvaluateOptions& options, Commands& commands) {
    const Language language = commands.chosenLanguage().value_or(Language::English);
    const auto slip = fromName<evaluation::Slip>(options.slip);
    if (!slip && !options.slip.empty())
        throw InputError(
            fmt::format("--slip: \"{}\" is not one of: {}", options.slip, allNames<evaluation::Slip>()));
    const RuleBooks books(shippedContent());
    evaluation::Speakers speakers(language, options.digits, options.ears.threads());
    evaluation::Tally tally;
    for (int number = options.first; number < options.first + options.calls; ++number) {
        const auto seed = static_cast<Seed>(number);
        Chance chance(seed);
        const evaluation::TrialCall call =
            drawCall(books, language, slip.value_or(evaluation::slipOfCall(number)), chance);
        const evaluation::Speaker speaker = speakers.draw(chance);
        audio::Samples sound = speakers.say(call.said, speaker, chance);
        evaluation::addNoise(sound, options.noise, seed + 1);
        Json line{{"id", number},
                  {"rules", call.book->id},
                  {"procedure", call.procedure->id},
                  {"facts", Json::parse(call.factsJson)},
                  {"slip", nameOf(call.slip)},
                  {"said", call.said},
                  {"speaker", speaker.name()}};
        if (!options.keep.empty()) {
            const auto path = std::filesystem::path(options.keep) / fmt::format("{}.wav", number);
            audio::writeWav(path, {hearingRate, {sound}});
            line["audio"] = path.string();
        }

        Transcript heard = hearWhole(*options.ears, sound, {language, call.facts});
        const Grade grade =
            gradeSpoken(heard, books, *call.book, call.procedure, call.facts, Language::English);
        tally.count(call, grade);
        line.update(toJson(grade, heard));
        if (commands.json)
            printLine(line, commands.out);
        else
            commands.out << fmt::format("{:>6}  {:<20}{:<8}{}\n", number, nameOf(call.slip),
                                        nameOf(grade.verdict), speaker.name());
        commands.out.flush();
    }
    printTally(tally, commands);
    return ExitStatus::Done;
}

} // namespace

void addEvaluateCommand(Commands& commands) {
    auto& options = commands.options<EvaluateOptions>();
    CLI::App& command = commands.add(
        "evaluate", "Measure how fairly spoken calls are graded, with right calls and planted slips",
        [&] { return evaluate(options, commands); });
    command.get_option("--language")->description("That is spoken; by default English");
    command.add_option("--calls", options.calls, "By default 200")->check(CLI::Range(1, 100'000));
    command.add_option("--first", options.first, "The first call's number, which is also its seed")
        ->check(CLI::Range(0, 1'000'000'000));
    command.add_option("--noise", options.noise, "Decibels below the speech; by default 40, a quiet room")
        ->check(CLI::Range(-10, 100));
    command.add_option("--digits", options.digits, "Recorded digits to splice in, named like 7_anna_0.wav")
        ->type_name("FOLDER");
    command.add_option("--slip", options.slip, "Plant this in every call: " + allNames<evaluation::Slip>())
        ->type_name("KIND");
    command.add_option("--keep", options.keep, "Save each call's sound there")->check(CLI::ExistingDirectory);
    options.ears.addOptions(command);
}

} // namespace kanal16::cli
