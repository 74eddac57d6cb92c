#include "app/cli/commands.h"
#include "app/models/installer.h"

#include <QFileInfo>
#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <algorithm>
#include <ostream>
#include <utility>

namespace kanal16::cli {
namespace {

struct ModelsOptions {
    std::vector<std::string> names;
    std::string from;
};

SpeechModels modelsNamed(const std::vector<std::string>& names) {
    SpeechModels models;
    for (const std::string& name : names) {
        const SpeechModel& model = modelNamed(name);
        if (std::none_of(models.begin(), models.end(),
                         [&](const auto& one) { return one.name == model.name; }))
            models.push_back(model);
    }
    return models;
}

void printModelsAsJson(const SpeechModels& models, const ModelStore& store, Commands& commands) {
    auto list = nlohmann::ordered_json::array();
    for (const SpeechModel& model : models) {
        list.push_back({{"id", model.name},
                        {"kind", nameOf(model.kind)},
                        {"about", model.about.in(commands.language())},
                        {"default", model.isDefault},
                        {"bytes", model.bytes()},
                        {"licence", model.licence},
                        {"state", nameOf(store.stateOf(model))},
                        {"installed", store.has(model)},
                        {"folder", store.folderOf(model).toStdString()}});
    }
    commands.out << list.dump() << '\n';
}

void printModels(const SpeechModels& models, const ModelStore& store, Commands& commands) {
    if (commands.json)
        return printModelsAsJson(models, store, commands);
    for (const SpeechModel& model : models)
        commands.out << fmt::format(
            "{:<22} {:<10} {:>7}  {:<9}  {:<10}  {}{}\n", model.name, nameOf(model.kind),
            model.bytes() > 0 ? megabytes(model.bytes()).toStdString() : "", nameOf(store.stateOf(model)),
            model.licence, model.about.in(commands.language()), model.isDefault ? " (default)" : "");
    commands.out << "Folder: " << store.folder().toStdString() << '\n';
}

/// A line for each tenth, which reads as well in a log as in a terminal.
auto progressLines(std::ostream& errors) {
    return [&errors, shown = qint64{0},
            pause = std::chrono::seconds()](const InstallProgress& progress) mutable {
        if (progress.pause > std::exchange(pause, progress.pause))
            errors << fmt::format("The server is busy. Trying again in {} s.\n", pause.count()) << std::flush;
        const qint64 tenths = progress.done * 10 / std::max<qint64>(progress.total, 1);
        if (tenths > shown)
            errors << fmt::format("{:3} %  {}\n", tenths * 10, progress.model) << std::flush;
        shown = std::max(shown, tenths);
        return true;
    };
}

ExitStatus installModels(const ModelsOptions& options, Commands& commands) {
    const SpeechModels models = options.names.empty() ? defaultModels() : modelsNamed(options.names);
    InstallOptions how{.fromFolder = QString::fromStdString(options.from)};
    if (!options.from.empty() && !QFileInfo(how.fromFolder).isDir())
        throw InputError(options.from + " is not a folder.");

    // The network needs an application, which commands otherwise do without.
    int noArguments = 0;
    std::optional<QCoreApplication> application;
    if (!QCoreApplication::instance())
        application.emplace(noArguments, nullptr);

    const ModelStore store;
    qint64 missing = 0;
    for (const SpeechModel& model : models)
        missing += store.bytesMissing(model);
    if (missing > 0 && !commands.json) {
        commands.errors << (options.from.empty() ? "Downloading " : "Copying ")
                        << megabytes(missing).toStdString() << " to " << store.folder().toStdString() << '\n';
        how.report = progressLines(commands.errors);
    }
    try {
        Installer(store, how).install(models);
    } catch (const ModelError& error) {
        commands.errors << "kanal16: " << error.what() << '\n';
        const bool badInput =
            error.problem() == ModelProblem::NoSource || error.problem() == ModelProblem::Damaged;
        return badInput ? ExitStatus::BadInput : ExitStatus::Failed;
    }
    printModels(models, store, commands);
    return ExitStatus::Done;
}

} // namespace

void addModelsCommands(Commands& commands) {
    auto& options = commands.options<ModelsOptions>();
    CLI::App& models = *commands.app.add_subcommand("models", "Show or install the speech models");
    models.require_subcommand(1)->footer(
        "They are kept in the platform's cache folder, or in KANAL16_MODELS.");
    commands
        .add(models, "list", "Show the models, and which are installed",
             [&] {
                 printModels(options.names.empty() ? modelCatalogue() : modelsNamed(options.names),
                             ModelStore(), commands);
                 return ExitStatus::Done;
             })
        .add_option("names", options.names, "By default, all")
        ->type_name("NAME");
    CLI::App& install = commands.add(models, "install", "Download models, or check and mend installed ones",
                                     [&] { return installModels(options, commands); });
    install.add_option("names", options.names, "By default, the default recogniser and voices")
        ->type_name("NAME");
    install.add_option("--from", options.from, "Copy from this folder instead of downloading")
        ->type_name("FOLDER");
}

} // namespace kanal16::cli
