#pragma once

#include "core/procedure/grade.h"
#include "core/procedure/transcript.h"

#include <nlohmann/json.hpp>

#include <iosfwd>

namespace kanal16::cli {

using Json = nlohmann::ordered_json;

/// Spans count Unicode characters of `text`.
Json toJson(const Grade& grade, std::string_view text);
/// With the words as `heard`.
Json toJson(const Grade& grade, const Transcript& heard);
Json toJson(const Transcript& heard);

/// On one line, and valid whatever bytes the strings hold.
void printLine(const Json& json, std::ostream& out);

void printForPeople(const Grade& grade, std::ostream& out, std::string_view indent = "");

} // namespace kanal16::cli
