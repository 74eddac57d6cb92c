#pragma once

#include "app/cli/exit_status.h"
#include "app/cli/lazy_ears.h"
#include "core/procedure/rule_book.h"

#include <iosfwd>

namespace kanal16::cli {

struct GradeRequest {
    std::string rules;
    std::string procedure; ///< empty to recognise it
    std::string factsFile;
    std::string file;
    Language language = Language::English;
    bool json = false;
    LazyEars ears;
};

/// None for an empty path. A whole case may serve as a facts file too.
Facts factsFrom(const std::string& path);

ExitStatus gradeFile(const RuleBooks& books, GradeRequest& request, std::ostream& out);

/// A case on each line of the file; the request's rules, procedure and facts serve where a case has none.
ExitStatus gradeBatch(const RuleBooks& books, GradeRequest& request, std::ostream& out, std::ostream& errors);

} // namespace kanal16::cli
