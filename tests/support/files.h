#pragma once

#include "core/content/content_file.h"

#include <filesystem>
#include <optional>
#include <string>

namespace kanal16::test {

std::filesystem::path sourceFolder();

std::string readFile(const std::filesystem::path& path);

/// Every YAML file under resources/, named as the program names them: "radios/soft-key.yaml". The build has
/// parsed them, so a test that changes a file's text must clear `packed`.
const ContentFiles& shippedContent();

/// A path in the folder of outside test data beside the checkout, when it is there.
std::optional<std::filesystem::path> outsideData(const std::string& relativePath);

inline constexpr const char* noOutsideData =
    "There is no ../shared folder, so the outside cases were not run.";

} // namespace kanal16::test
