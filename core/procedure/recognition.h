#pragma once

#include "core/procedure/attempt.h"

namespace kanal16 {

enum class Among { CardOnly, AllProcedures };

/// The procedure that the speaker most likely meant, however badly it went.
const Procedure& recognise(const Attempt& attempt, Among among);

} // namespace kanal16
