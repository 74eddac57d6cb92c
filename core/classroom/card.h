#pragma once

#include "core/classroom/classroom.h"

namespace kanal16::classroom {

/// All that lies beside a learner's radio, in that learner's language.
struct Card {
    struct Task {
        std::string text;
        GoalState state = GoalState::Open;
        bool operator==(const Task&) const = default;
    };
    struct Listing {
        Identity station;
        std::string detail; ///< its channels, or who is on board
        LatLon spot;
        bool operator==(const Listing&) const = default;
    };

    std::string title;
    std::string story;
    std::vector<Task> steps;
    bool ownEther = false; ///< a task that no classmate hears, and that can be handed in
    bool frozen = false;
    std::string paper; ///< the code of an exam paper to sit

    Identity ship;
    LatLon spot;
    std::string position; ///< empty when it has to be taken from the story
    std::optional<int> persons;
    std::string clock; ///< "0845"
    std::string rules;
    std::string radio;
    std::string area;
    Language spoken = Language::English;
    std::vector<Listing> stations;

    bool operator==(const Card&) const = default;
};

/// A card lists the classmates of one such group of seats. The set's directory has them all.
inline constexpr std::size_t seatsOnCard = 40;

Card cardOf(const Classroom& room, SeatId seat);

} // namespace kanal16::classroom
