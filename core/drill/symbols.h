#pragma once

#include "core/drill/checks.h"

namespace kanal16::drill {

/// One letter, digit or decimal point of an answer.
struct Symbol {
    static constexpr char stray = '?';

    char value = stray;
    std::string words; ///< that gave it
    bool inFigures = false;
    bool grouped = false; ///< part of "fifty-four" or "double two"
};
using Symbols = std::vector<Symbol>;

std::string valuesOf(const Symbols& symbols);

/// The letters and digits as they stand, without case, spaces or punctuation. An umlaut is two letters.
Symbols writtenSymbols(std::string_view text);

struct Listener {
    std::string_view due;
    bool figuresOnly = false; ///< then "Zulu" is a time zone, and units may be said
    bool soundAlikes = false;
};

/// The letters and digits that the words name, after any correction: one list, and one more for each repeat.
std::vector<Symbols> saidSymbols(std::string_view text, const Listener& listener, const Examiner& examiner);

/// Names each place where the two differ, in as few slips as will explain it.
std::string slipsBetween(const Symbols& given, std::string_view due, const Examiner& examiner);

} // namespace kanal16::drill
