#pragma once

namespace kanal16::cli {

enum class ExitStatus { Done = 0, Failed = 1, BadInput = 2 };

} // namespace kanal16::cli
