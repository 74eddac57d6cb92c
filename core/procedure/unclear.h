#pragma once

#include "core/procedure/review.h"

namespace kanal16 {

/// The findings and verdict of a spoken call. A fault that may be the recogniser's gives way to a note of
/// kind unclear, whose span is the whole value. The verdict is repeat when those notes could tip it.
Grade gradeWithDoubts(const Review& review, const std::vector<Span>& unclear);

} // namespace kanal16
