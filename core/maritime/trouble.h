#pragma once

#include <array>
#include <string_view>

namespace kanal16 {

/// The first eleven are those that a DSC alert can carry; the rest exist only in speech.
enum class Nature {
    Fire,
    Flooding,
    Collision,
    Grounding,
    Listing,
    Sinking,
    Adrift,
    Undesignated,
    Abandoning,
    Piracy,
    ManOverboard,
    Medical,
    EngineFailure,
    SteeringFailure
};
constexpr auto namesOf(Nature) {
    return std::to_array<std::string_view>(
        {"fire", "flooding", "collision", "grounding", "listing", "sinking", "adrift", "undesignated",
         "abandoning", "piracy", "man-overboard", "medical", "engine-failure", "steering-failure"});
}

constexpr bool fitsDscAlert(Nature nature) {
    return nature <= Nature::ManOverboard;
}

enum class Assistance { Immediate, Tow, MedicalAdvice, Evacuation, Lookout };
constexpr auto namesOf(Assistance) {
    return std::to_array<std::string_view>({"immediate", "tow", "medical-advice", "evacuation", "lookout"});
}

/// In rising order.
enum class Priority { Routine, Safety, Urgency, Distress };
constexpr auto namesOf(Priority) {
    return std::to_array<std::string_view>({"routine", "safety", "urgency", "distress"});
}

} // namespace kanal16
