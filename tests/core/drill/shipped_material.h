#pragma once

#include "core/drill/material.h"
#include "tests/support/files.h"

namespace kanal16::test {

inline const drill::Material& shippedMaterial() {
    static const RuleBooks books(shippedContent());
    static const drill::Material material(shippedContent(), books);
    return material;
}

} // namespace kanal16::test
