#include "app/cli/grade_command.h"

#include "app/cli/commands.h"
#include "app/cli/grade_output.h"
#include "app/hearing/recordings.h"
#include "app/settings/settings.h"
#include "app/storage/text_file.h"
#include "core/content/input_error.h"
#include "core/procedure/grader.h"

#include <ostream>

namespace kanal16::cli {
namespace {

/// A relative path counts from the file of cases, where that leads to something.
std::filesystem::path audioPath(const std::string& given, const std::string& batchFile) {
    const auto beside = std::filesystem::path(batchFile).parent_path() / given;
    std::error_code unreadable;
    return std::filesystem::exists(beside, unreadable) ? beside : std::filesystem::path(given);
}

/// Gives a complaint that knows no place the place of the field that caused it.
template <typename Action>
decltype(auto) blaming(const Field* field, const Action& action) {
    try {
        return action();
    } catch (const InputError& error) {
        if (field)
            field->fail(error.what());
        throw;
    }
}

Json gradeCase(const RuleBooks& books, const Field& line, GradeRequest& defaults, const Facts& defaultFacts) {
    const Field* rules = line.find("rules");
    const Field* named = line.find("procedure");
    const Field* facts = line.find("facts");
    const std::string rulesId = rules ? rules->text() : defaults.rules;
    const std::string procedureId = named ? named->text() : defaults.procedure;
    const RuleBook* book = blaming(rules, [&] { return &books.book(rulesId); });
    const Procedure* procedure = blaming(
        named ? named : &line, [&] { return procedureId.empty() ? nullptr : &book->procedure(procedureId); });
    const Facts truth = facts ? readFacts(*facts) : defaultFacts;
    if (const Field* wav = line.find("audio"); wav && !line.find("text")) {
        const auto path = audioPath(wav->text(), defaults.file);
        const audio::Samples speech = blaming(wav, [&] { return readSpeech(path); });
        Transcript heard = hearWhole(*defaults.ears, speech, {book->language, truth});
        const Grade result = gradeSpoken(heard, books, *book, procedure, truth, defaults.language);
        return toJson(result, heard);
    }
    const std::string& text = line["text"].text();
    blaming(&line["text"], [&] { checkTransmissionLength(text); });
    return toJson(grade(text, books, *book, procedure, truth, {defaults.language}), text);
}

/// The id goes back as it came, a number as a number.
Json idOf(std::string_view line) {
    const auto topLevelOnly = [](int depth, nlohmann::json::parse_event_t, const nlohmann::json&) {
        return depth <= 1;
    };
    const auto parsed = nlohmann::json::parse(line, topLevelOnly, false);
    return parsed.is_object() && parsed.contains("id") && parsed["id"].is_primitive() ? Json(parsed["id"])
                                                                                      : Json();
}

} // namespace

Facts factsFrom(const std::string& path) {
    if (path.empty())
        return {};
    const Field document = Field::fromJson(readTextFile(path, {maxContentFileBytes, "1 MB"}), path);
    const Field* facts = document.find("facts");
    return readFacts(facts ? *facts : document);
}

ExitStatus gradeFile(const RuleBooks& books, GradeRequest& request, std::ostream& out) {
    const RuleBook& book = books.book(request.rules);
    const Procedure* procedure = request.procedure.empty() ? nullptr : &book.procedure(request.procedure);
    const Facts facts = factsFrom(request.factsFile);
    const auto report = [&](const Grade& result, const Json& json) {
        if (request.json)
            printLine(json, out);
        else
            printForPeople(result, out);
        return result.verdict == Verdict::Pass ? ExitStatus::Done : ExitStatus::Failed;
    };
    if (isWavFile(request.file)) {
        const audio::Samples speech = readSpeech(request.file);
        Transcript heard = hearWhole(*request.ears, speech, {book.language, facts});
        if (!request.json)
            out << "Heard: " << heard.text << '\n';
        const Grade result = gradeSpoken(heard, books, book, procedure, facts, request.language);
        return report(result, toJson(result, heard));
    }
    // No encoding takes more than four bytes a character, and CRLF at most doubles that.
    const std::string text =
        readTextFile(request.file, {8 * maxTransmissionCharacters + 4, "20,000 characters"});
    const std::string_view words = std::string_view(text).substr(0, text.find_last_not_of('\n') + 1);
    const Grade result = grade(words, books, book, procedure, facts, {request.language});
    return report(result, toJson(result, text));
}

ExitStatus gradeBatch(const RuleBooks& books, GradeRequest& request, std::ostream& out,
                      std::ostream& errors) {
    books.book(request.rules);
    const Facts defaultFacts = factsFrom(request.factsFile);
    const std::string batch = readTextFile(request.file, {200'000'000, "200 MB"});
    ExitStatus status = ExitStatus::Done;
    int number = 0;
    for (const std::string_view line : linesOf(batch)) {
        ++number;
        if (trimmed(line).empty())
            continue;
        const bool tooLong = line.size() > maxContentFileBytes;
        Json result{{"id", tooLong ? Json() : idOf(line)}};
        try {
            if (tooLong)
                throw InputError(
                    request.file, number,
                    "this line is over the limit of 1 MB; a transmission may have 20,000 characters");
            result.update(
                gradeCase(books, Field::fromJson(line, request.file, number), request, defaultFacts));
        } catch (const InputError& error) {
            result.update({{"verdict", "error"},
                           {"error", error.what()},
                           {"line", number},
                           {"findings", Json::array()}});
            errors << "kanal16: " << error.what() << '\n';
            status = ExitStatus::BadInput;
        }
        printLine(result, out);
        if (result.contains("heard"))
            out.flush();
        if (!out)
            break;
    }
    return status;
}

void addGradeCommand(Commands& commands) {
    auto& request = commands.options<GradeRequest>();
    auto& batch = commands.options<std::string>();
    CLI::App& grade = commands.add("grade", "Grade one transmission, or a file of cases", [&] {
        if (request.file.empty() == batch.empty())
            throw InputError(
                "grade needs a FILE with the transmission (- for the standard input), or --batch FILE.");
        const RuleBooks books(commands.content());
        request.rules = commands.rules.empty() ? usualRules(systemLanguage()) : commands.rules;
        request.file += batch;
        request.language = commands.language();
        request.json = commands.json;
        return batch.empty() ? gradeFile(books, request, commands.out)
                             : gradeBatch(books, request, commands.out, commands.errors);
    });
    grade
        .add_option("file", request.file,
                    "The transmission, as text or as a WAV file; - for text on the standard input")
        ->type_name("FILE");
    grade
        .add_option("--rules", commands.rules,
                    "The rule book; by default de-src for a German system, else itu")
        ->type_name("ID");
    grade.add_option("--procedure", request.procedure, "By default it is recognised")->type_name("ID");
    grade.add_option("--facts", request.factsFile, "A JSON file of what is true")->type_name("FILE");
    grade.add_option("--batch", batch, "A JSON case on each line; prints a JSON result for each")
        ->type_name("FILE");
    request.ears.addOptions(grade);
}

} // namespace kanal16::cli
