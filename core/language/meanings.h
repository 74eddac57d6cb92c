#pragma once

#include "core/language/clauses.h"

namespace kanal16 {

/// Reads what the free words say, in their order. What a "correction" takes back is left out.
std::vector<Statement> readStatements(const Words& words, const Context& context, Clauses& clauses);

/// Adds an item for each trouble that is stated and each help that is asked for, tells whose a head count is,
/// and makes plain words of a fixed phrase that is denied.
void addMeanings(const std::vector<Statement>& statements, const Words& words, const Context& context,
                 const Clauses& clauses, Items& items);

} // namespace kanal16
