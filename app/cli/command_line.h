#pragma once

#include "app/cli/exit_status.h"
#include "core/content/localised.h"
#include "core/maritime/chance.h"

#include <functional>
#include <iosfwd>

namespace kanal16::cli {

/// What the command line says about the window. The rest comes from the learner's settings.
struct WindowRequest {
    std::string scenario;
    std::string rules;
    std::string radio;
    std::optional<Seed> seed;
    std::optional<Language> language;
    std::string screenshot;
    std::string nmea;
};

using OpenWindow = std::function<ExitStatus(const WindowRequest&)>;

/// `arguments` are UTF-8, without the program's name. Bad input, any other exception and a failure of
/// `out` are reported on `errors`.
ExitStatus run(std::vector<std::string> arguments, const OpenWindow& openWindow, std::ostream& out,
               std::ostream& errors);

ExitStatus reportingBadInput(const std::function<ExitStatus()>& job, std::ostream& errors);

} // namespace kanal16::cli
