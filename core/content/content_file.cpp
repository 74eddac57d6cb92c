#include "core/content/content_file.h"

#include "core/content/input_error.h"
#include "core/content/text.h"

namespace kanal16 {

std::vector<const ContentFile*> filesIn(const ContentFiles& files, std::string_view folder) {
    std::vector<const ContentFile*> found;
    for (const ContentFile& file : files) {
        const auto parts = split(file.path, '/');
        if (parts.size() >= 2 && sameIgnoringCase(parts[parts.size() - 2], folder))
            found.push_back(&file);
    }
    return found;
}

const ContentFile& fileAt(const ContentFiles& files, std::string_view path) {
    for (const ContentFile& file : files) {
        if (file.path == path)
            return file;
    }
    throw InputError("The content file " + std::string(path) + " is missing.");
}

} // namespace kanal16
