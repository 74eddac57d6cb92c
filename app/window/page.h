#pragma once

#include <array>
#include <string_view>

namespace kanal16 {

enum class Page { Course, Practice, Drills, Exam, Progress, Reference, Class };
constexpr auto namesOf(Page) {
    return std::to_array<std::string_view>(
        {"course", "practice", "drills", "exam", "progress", "reference", "class"});
}

} // namespace kanal16
