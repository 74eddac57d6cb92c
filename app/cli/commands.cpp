#include "app/cli/commands.h"

#include "app/settings/settings.h"
#include "app/storage/content_folders.h"
#include "core/content/input_error.h"

namespace kanal16::cli {

CLI::App& Commands::add(CLI::App& parent, const std::string& name, const std::string& description,
                        Action action) {
    CLI::App& command = *parent.add_subcommand(name, description);
    command.callback([this, action = std::move(action)] { action_ = action; });
    command.footer("");
    addCommonOptions(command);
    return command;
}

void Commands::addCommonOptions(CLI::App& command) {
    command.add_option("--language", language_, "Of tasks and findings; by default the system's")
        ->transform(oneOf<Language>());
    command.add_flag("--json", json, "Print JSON");
}

void Commands::addExerciseOptions(CLI::App& command) {
    command.add_option("--seed", seed_, "Decides the ships, the place and the time")->type_name("N");
    command.add_option("--rules", rules, "The rule book")->type_name("ID");
    command.add_option("--radio", radio, "The radio")->type_name("ID");
}

Language Commands::language() const {
    return chosenLanguage().value_or(systemLanguage());
}

ContentFiles Commands::content() const {
    UsableContent usable = usableContent();
    for (const InputError& mistake : usable.leftOut)
        errors << "kanal16: Left out: " << mistake.what() << '\n';
    return std::move(usable.files);
}

std::optional<Seed> Commands::seed() const {
    if (seed_.empty())
        return std::nullopt;
    const auto number = allDigits(seed_) ? parseNumber(seed_) : std::nullopt;
    if (!number || *number > std::numeric_limits<Seed>::max())
        throw InputError("--seed needs a whole number from 0 to 4294967295; \"" + seed_ + "\" is none.");
    return static_cast<Seed>(*number);
}

} // namespace kanal16::cli
