#include "tests/support/files.h"

#include <algorithm>
#include <fstream>
#include <sstream>

namespace kanal16::test {

namespace fs = std::filesystem;

fs::path sourceFolder() {
    return KANAL16_SOURCE_DIR;
}

std::string readFile(const fs::path& path) {
    const std::ifstream file(path, std::ios::binary);
    if (!file)
        throw std::runtime_error("cannot read " + path.string());
    std::ostringstream bytes;
    bytes << file.rdbuf();
    return bytes.str();
}

const ContentFiles& shippedContent() {
    static const ContentFiles content = [] {
        const fs::path root = sourceFolder() / "resources";
        ContentFiles files;
        for (const auto& entry : fs::recursive_directory_iterator(root)) {
            if (entry.path().extension() != ".yaml")
                continue;
            const fs::path name = entry.path().lexically_relative(root);
            files.push_back({.path = name.generic_string(),
                             .text = readFile(entry),
                             .packed = readFile(KANAL16_PACKED_DIR / name)});
        }
        std::sort(files.begin(), files.end(), [](const auto& a, const auto& b) { return a.path < b.path; });
        return files;
    }();
    return content;
}

std::optional<fs::path> outsideData(const std::string& relativePath) {
    fs::path path = sourceFolder().parent_path() / "shared" / relativePath;
    return fs::exists(path) ? std::optional(std::move(path)) : std::nullopt;
}

} // namespace kanal16::test
