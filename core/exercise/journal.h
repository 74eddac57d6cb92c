#pragma once

#include "core/exercise/input.h"
#include "core/scenario/library.h"

namespace kanal16 {

/// All that it takes to run an exercise again.
struct Journal {
    Journal() = default;
    explicit Journal(Assignment assignment, std::vector<Input> inputs = {})
        : assignment(std::move(assignment)), inputs(std::move(inputs)) {}

    /// Waits in a row become one, so that an idle hour takes no room.
    void add(const Input& input);
    /// `take` counts the spoken inputs from 0.
    void correct(int take, std::string words);

    Assignment assignment;
    std::vector<Input> inputs;
};

/// JSON with a `format` number.
std::string toText(const Journal& journal);
/// Throws InputError.
Journal readJournal(std::string_view text);

} // namespace kanal16
