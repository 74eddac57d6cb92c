#pragma once

#include "core/exam/sitting.h"

namespace kanal16::exam {

/// For a sitting that was saved without its marks. Each attempt is marked by today's rules, and says so.
/// Moves name no task, so a verdict that differs from that of the time would hand all later work to the wrong
/// ones. Where what the candidate did next shows that the examiner had decided otherwise, that outcome
/// stands.
Sitting markedAgain(Paper paper, const std::vector<Move>& moves);

} // namespace kanal16::exam
