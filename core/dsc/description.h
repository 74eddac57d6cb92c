#pragma once

#include "core/content/localised.h"
#include "core/dsc/call.h"

#include <string>

namespace kanal16::dsc {

/// One line for people: "Distress alert from 211123456: sinking, 54°10.0'N 007°52.0'E, 12:30 UTC".
std::string describe(const Call& call, Language language);

/// For one that an alert can carry.
std::string termFor(Nature nature, Language language);

/// One field of a call: what it is for, the symbols on the air, and what they mean.
struct OpenedField {
    std::string name;
    Symbols symbols;
    std::string meaning;
};

/// Every symbol of the call, in order. Empty when they are no call.
std::vector<OpenedField> openUp(const Message& message, Language language);

} // namespace kanal16::dsc
