#pragma once

#include "core/content/input_error.h"

namespace kanal16::test {

/// The message of the InputError that the action throws; empty when it throws none.
template <typename Action>
std::string refusalOf(const Action& action) {
    try {
        action();
    } catch (const InputError& error) {
        return error.what();
    }
    return {};
}

} // namespace kanal16::test
