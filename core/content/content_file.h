#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace kanal16 {

struct SkippedField {
    int line = 0;
    std::string key;
    bool operator==(const SkippedField&) const = default;
};

/// core reads no files: the caller hands it their decoded text.
struct ContentFile {
    std::string path;                       ///< Ends in "folder/name.yaml", with forward slashes.
    std::string text;                       ///< UTF-8
    std::vector<SkippedField> skipped = {}; ///< read as if they were not there, to find the next mistake
    std::string packed = {};                ///< the text as the build parsed it; never from a user
};

using ContentFiles = std::vector<ContentFile>;

inline constexpr std::size_t maxContentFileBytes = 1'000'000;

/// The files whose parent folder has this name.
std::vector<const ContentFile*> filesIn(const ContentFiles& files, std::string_view folder);

/// Throws InputError when there is no such file.
const ContentFile& fileAt(const ContentFiles& files, std::string_view path);

} // namespace kanal16
