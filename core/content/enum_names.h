#pragma once

#include "core/content/text.h"

#include <optional>
#include <string>
#include <string_view>

namespace kanal16 {

/// An enum takes part by declaring `constexpr auto namesOf(Enum)`: an array of its names in files and
/// JSON, in the order of its values.
template <typename Enum>
constexpr std::string_view nameOf(Enum value) {
    return namesOf(Enum{})[static_cast<std::size_t>(value)];
}

template <typename Enum>
inline constexpr std::size_t valueCount = namesOf(Enum{}).size();

template <typename Enum>
std::optional<Enum> fromName(std::string_view name) {
    for (std::size_t i = 0; i < valueCount<Enum>; ++i) {
        if (sameIgnoringCase(nameOf(static_cast<Enum>(i)), name))
            return static_cast<Enum>(i);
    }
    return std::nullopt;
}

template <typename Enum>
std::string allNames() {
    const auto names = namesOf(Enum{});
    return join({names.begin(), names.end()}, ", ");
}

} // namespace kanal16
