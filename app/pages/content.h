#pragma once

#include "core/exam/exam.h"

namespace kanal16 {

/// All that the window teaches from, read and checked.
struct Content {
    /// Throws InputError.
    explicit Content(ContentFiles contentFiles)
        : files(std::move(contentFiles)), library(files), catalogue(files, library) {}
    Content(const Content&) = delete;
    Content& operator=(const Content&) = delete;

    ContentFiles files;
    Library library;
    exam::Catalogue catalogue;
};

} // namespace kanal16
