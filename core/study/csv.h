#pragma once

#include "core/study/attempt.h"

namespace kanal16::study {

/// A table that a spreadsheet opens as it is: UTF-8 with a byte-order mark, CRLF, and the separator that
/// Excel expects in that language.
std::string csvTable(const std::vector<std::vector<std::string>>& rows, Language language);

/// `attempts` are the latest first; the table is the other way.
std::string toCsv(const std::string& learner, const std::vector<Attempt>& attempts, Language language);

/// Quoted, and with an apostrophe before anything that a spreadsheet would run as a formula.
std::string csvCell(std::string_view text);

} // namespace kanal16::study
