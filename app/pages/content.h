#pragma once

#include "core/exam/exam.h"
#include "core/exam/usable_content.h"

namespace kanal16 {

/// All that the window teaches from, read and checked.
struct Content {
    /// Throws InputError.
    explicit Content(ContentFiles contentFiles)
        : files(std::move(contentFiles)), library(files), catalogue(files, library) {}
    explicit Content(UsableContent usable) : Content(std::move(usable.files)) {
        leftOut = std::move(usable.leftOut);
    }
    Content(const Content&) = delete;
    Content& operator=(const Content&) = delete;

    ContentFiles files;
    Library library;
    exam::Catalogue catalogue;
    std::vector<InputError> leftOut; ///< of a school's files
};

} // namespace kanal16
