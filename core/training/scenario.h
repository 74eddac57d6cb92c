#pragma once

#include "core/procedure/rule_book.h"
#include "core/world/roles.h"

namespace kanal16 {

/// What the learner, or a station on cue, does.
enum class Deed {
    Alert,
    Urgency,
    Safety,
    Individual,
    Group,
    Test,
    PositionRequest,
    Answer,
    StopAlert,
    EnterPosition,
    Wait,
    Say
};
constexpr auto namesOf(Deed) {
    return std::to_array<std::string_view>({"alert", "all-ships-urgency", "all-ships-safety",
                                            "individual-call", "group-call", "test-call", "position-request",
                                            "answer-call", "stop-alert", "enter-position", "wait"});
}

/// The facts of a story that no seed changes.
struct Story {
    std::optional<Nature> nature;
    std::optional<Assistance> assistance;
    std::optional<Channel> channel; ///< one that the words name
    std::vector<Idea> content;
    Localised text;
    bool signsOff = false;
};

/// Words that may stand for a part in `to` and `casualty`.
namespace part {
inline constexpr std::string_view own = "own";
/// All stations at sea; inland, the station that gives nautical information.
inline constexpr std::string_view authority = "authority";
} // namespace part

struct Action {
    Deed deed = Deed::Say;
    std::string procedure;
    std::string to; ///< a part; empty for all stations
    std::string casualty;
    std::optional<Channel> channel; ///< the one to use, where it is not the obvious one
    Story story;
    /// Ids of procedures or rules of conduct that the rule book must have, or lack, for this to apply.
    std::string onlyWith;
    std::string onlyWithout;

    bool isDsc() const { return deed <= Deed::StopAlert; }
    bool appliesIn(const RuleBook& book) const;
};

struct Goal : Action {
    Localised task;
    bool optional = false;
    bool quotesStart = false; ///< its time is that at which the exercise began
    Millis length{};          ///< of a wait
};

struct StoryCue : Action {
    std::string who;
    Millis at{};
};

struct Part {
    std::string id;
    Role role = Role::Vessel;
    double miles = 3; ///< of a vessel from the learner
    int watts = 25;
    bool answersAlerts = true;
    bool busy = false;
    bool background = false;
};

struct Scenario {
    std::string id;
    int rank = 100; ///< its place in the list
    Localised title;
    Localised story;
    std::optional<Waters> waters;
    bool needsDsc = false;
    bool open = false; ///< anything may be tried; the goals are only a suggestion
    bool gps = true;
    bool startsWithFalseAlert = false;
    bool canHelp = true;
    std::vector<Part> cast;
    std::vector<StoryCue> cues;
    std::vector<Goal> goals;

    /// Whether the book has all that the scenario asks for.
    bool suits(const RuleBook& book) const;
};

/// Throws InputError.
Scenario readScenario(const ContentFile& file, const RuleBooks& books);

} // namespace kanal16
