#pragma once

#include "core/procedure/form.h"
#include "core/procedure/form_line.h"

#include <map>
#include <set>

namespace kanal16 {

using SlotSet = std::set<const Slot*>;

struct WrittenForm {
    std::vector<FormLine> lines;
    std::map<const Slot*, std::size_t> lineOfSlot;
};

/// Writes the slots in use as lines. With `printedFor`, they are those of all cases, and that ship is filled
/// in.
WrittenForm writeForm(const Form& form, SlotSet inUse, const Phrasebook& phrases, Language language,
                      const std::optional<Identity>& printedFor = {});

} // namespace kanal16
