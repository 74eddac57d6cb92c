#pragma once

#include "tests/support/files.h"

#include <algorithm>
#include <stdexcept>

namespace kanal16::test {

inline ContentFiles changed(ContentFiles files, const std::string& path, const std::string& old,
                            const std::string& other) {
    const auto file = std::ranges::find(files, path, &ContentFile::path);
    if (file == files.end() || file->text.find(old) == std::string::npos)
        throw std::logic_error(path + " does not have " + old);
    file->text.replace(file->text.find(old), old.size(), other);
    file->packed.clear();
    return files;
}

inline ContentFiles without(ContentFiles files, const std::string& path) {
    if (std::erase_if(files, [&](const ContentFile& file) { return file.path == path; }) == 0)
        throw std::logic_error("there is no " + path);
    return files;
}

/// As a later version might have it: the smallest slip fails a call.
inline ContentFiles stricterContent() {
    return changed(shippedContent(), "rulebooks/common.yaml", "major: 15, minor: 5", "major: 40, minor: 30");
}

/// One of the samples in tests/released, without the line end after it.
inline std::string releasedSample(const std::string& name) {
    std::string text = readFile(sourceFolder() / "tests/released/47f9ef3" / name);
    return name.ends_with(".json") ? text.substr(0, text.find_last_not_of("\r\n") + 1) : text;
}

} // namespace kanal16::test
