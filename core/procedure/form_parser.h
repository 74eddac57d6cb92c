#pragma once

#include "core/procedure/form.h"

#include <functional>

namespace kanal16 {

/// What a rule book supplies while one of its forms is read.
struct FormSources {
    /// The text of a named part, or null.
    std::function<const Field*(const std::string& name)> part;
    /// The term that is declared with exactly these words, or null.
    std::function<const Term*(const std::string& words)> declaredTerm;
    /// Makes a phrase of words that no book declares.
    std::function<const Term*(const std::string& words)> newTerm;
};

/// Reads the notation of docs/rule-books.md. Throws InputError at the field that holds the mistake.
Form parseForm(const Field& field, const FormSources& sources);

} // namespace kanal16
