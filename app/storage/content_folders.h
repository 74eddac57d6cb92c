#pragma once

#include "core/content/content_file.h"

namespace kanal16 {

/// The content that is built into the program.
ContentFiles shippedContent();

/// With the lexicon files, rule books, stories, scenarios and exams that a school has put in the data folder.
/// Throws InputError.
ContentFiles allContent();

} // namespace kanal16
