#pragma once

#include "core/exercise/exercise.h"

namespace kanal16 {

/// The solver's script for an assignment, and how it fares.
struct Trial {
    std::string script;
    bool passed = false;
    /// Every finding against the model answers, or what the set could not do.
    std::vector<std::string> faults;
    int line = 0; ///< in the scenario's file, of the goal that went wrong
};

Trial trySolution(const Library& library, const Assignment& assignment);

/// Seeds that between them draw every variant that suits the book, one for each.
std::vector<Seed> seedsForEachVariant(const Scenario& scenario, const RuleBook& book);

/// Tries each variant on each of these books and on every radio. Returns what stands in the way, each cause
/// once.
std::vector<InputError> obstaclesTo(const Library& library, const Scenario& scenario,
                                    const std::vector<const RuleBook*>& books, const std::string& file);

} // namespace kanal16
