#pragma once

#include "core/dsc/call.h"

namespace kanal16::dsc::sample {

/// Draws a call of any kind, with just the fields its kind carries. Only for use inside rc::check.
Call anyCall();

} // namespace kanal16::dsc::sample
