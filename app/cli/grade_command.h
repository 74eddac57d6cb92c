#pragma once

#include "app/cli/exit_status.h"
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
};

ExitStatus gradeFile(const RuleBooks& books, const GradeRequest& request, std::ostream& out);

/// A case on each line of the file; the request's rules, procedure and facts serve where a case has none.
ExitStatus gradeBatch(const RuleBooks& books, const GradeRequest& request, std::ostream& out,
                      std::ostream& errors);

} // namespace kanal16::cli
