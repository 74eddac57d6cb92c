#include "app/audio/wav.h"
#include "app/cli/commands.h"
#include "app/cli/grade_command.h"
#include "app/cli/grade_output.h"
#include "app/hearing/recordings.h"
#include "core/content/input_error.h"

#include <QFile>
#include <QtEndian>

#include <cstdio>

namespace kanal16::cli {
namespace {

struct HearOptions {
    std::vector<std::string> files;
    std::string factsFile;
    LazyEars ears;
};

void requireWithinTenMinutes(std::size_t samples) {
    if (samples > std::size_t{hearingRate} * std::chrono::seconds(audio::longestRecording).count())
        throw InputError("The sound on the standard input is over the limit of ten minutes.");
}

Transcript hearStandardInput(LazyEars& ears, const Foreknowledge& known) {
    if (QFile input; input.open(stdin, QIODevice::ReadOnly) && !input.isSequential())
        requireWithinTenMinutes(input.size() / sizeof(qint16));
    const auto listening = (*ears).listen(known);
    std::array<qint16_le, hearingRate / 20> block{};
    std::size_t total = 0;
    while (const std::size_t count = std::fread(block.data(), sizeof block[0], block.size(), stdin)) {
        total += count;
        requireWithinTenMinutes(total);
        audio::Samples samples(count);
        for (std::size_t i = 0; i < count; ++i)
            samples[i] = static_cast<qint16>(block[i]) / 32768.0F;
        listening->add(samples);
    }
    return listening->finish();
}

ExitStatus hearFiles(HearOptions& options, Commands& commands) {
    // The system's language says nothing about the call, and radio traffic at sea is English.
    const Foreknowledge known{commands.chosenLanguage().value_or(Language::English),
                              factsFrom(options.factsFile)};
    for (const std::string& file : options.files) {
        const audio::Samples speech = file == "-" ? audio::Samples() : readSpeech(file);
        const Transcript heard =
            file == "-" ? hearStandardInput(options.ears, known) : hearWhole(*options.ears, speech, known);
        Json result{{"file", file}};
        result.update(toJson(heard));
        if (commands.json)
            printLine(result, commands.out);
        else
            commands.out << heard.text << '\n';
        if (!commands.out.flush())
            break;
    }
    return ExitStatus::Done;
}

} // namespace

void addHearCommands(Commands& commands) {
    auto& options = commands.options<HearOptions>();
    CLI::App& hear = commands.add("hear", "Print what the recogniser hears, a line for each file",
                                  [&] { return hearFiles(options, commands); });
    hear.get_option("--language")->description("That is spoken; by default English");
    hear.add_option("files", options.files,
                    "WAV files; - for 16 kHz mono 16-bit samples on the standard input")
        ->required()
        ->type_name("FILE");
    hear.add_option("--facts", options.factsFile, "A JSON file of what is true; its names are listened for")
        ->type_name("FILE");
    options.ears.addOptions(hear);
}

} // namespace kanal16::cli
