#pragma once

#include "core/language/clauses.h"

namespace kanal16 {

/// A transmission turned into values, with corrections applied and repeats counted.
struct Reading {
    std::string text;
    Words words;
    Items items;
    Clauses clauses;
    std::vector<Statement> statements;

    Span span(const Item& item) const { return words.span(item.first, item.end); }
    Span span(TokenRange range) const { return words.span(range.first, range.end); }
    std::string wording(const Item& item) const { return std::string(span(item).of(text)); }
};

Reading readTransmission(std::string_view text, const Context& context, const Lexicon& lexicon);

} // namespace kanal16
