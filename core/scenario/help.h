#pragma once

#include <array>
#include <string_view>

namespace kanal16 {

/// Guided shows the next key and the words, Prompted the form's skeleton, Alone nothing.
enum class Help { Guided, Prompted, Alone };
constexpr auto namesOf(Help) {
    return std::to_array<std::string_view>({"guided", "prompted", "alone"});
}

} // namespace kanal16
