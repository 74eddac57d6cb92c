#pragma once

#include "core/drill/question.h"
#include "core/exercise/input.h"

#include <vector>

namespace kanal16::exam {

namespace move {

/// Time that counts. The sitting has no other clock.
struct Spend {
    Millis length;
};
/// The candidate types, and gets the allowance.
struct Typing {};
/// All that has been done at the set in this attempt so far.
struct Work {
    std::vector<Input> inputs;
};
/// The form or the answers as they stand.
struct Write {
    drill::Answer sheet;
};
/// The candidate says that the set is in the wrong mode.
struct ReportMode {};
struct HandIn {};
struct GiveUp {};

} // namespace move

using Move = std::variant<move::Spend, move::Typing, move::Work, move::Write, move::ReportMode, move::HandIn,
                          move::GiveUp>;

} // namespace kanal16::exam
