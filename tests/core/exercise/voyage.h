#pragma once

#include "core/exercise/script.h"
#include "core/procedure/model_answer.h"
#include "core/radio/recipes.h"
#include "tests/support/files.h"

#include <gmock/gmock.h>

#include <algorithm>

namespace kanal16::test {

inline const Library& library() {
    static const Library shipped(shippedContent());
    return shipped;
}

/// An exercise worked by script lines. In them {me} is the own name and call sign, {me3} the name three times
/// with it, {mmsi}, {here} and {time} the own values, and {rescue} and the like the names of the cast.
class Voyage {
public:
    explicit Voyage(const std::string& scenario, const std::string& rules = "de-src", Seed seed = 1,
                    const std::string& radio = "", const Library& content = library())
        : exercise(content, {scenario, rules, radio, seed}), briefing(exercise.briefing()) {}

    Voyage& run(const std::string& lines) {
        const Script script = parseScript(filled(lines), "test");
        for (const ScriptLine& line : script.lines)
            perform(script, line, exercise);
        for (Event& event : exercise.takeEvents())
            events.push_back(std::move(event));
        return *this;
    }

    Voyage& run(const radio::HandSteps& steps) {
        for (const radio::HandStep& step : steps)
            run(radio::toText(step));
        return *this;
    }

    /// Says the words, and returns what the stations say within a minute.
    std::string ask(const std::string& words, int seconds = 60) {
        return listen("say " + words + "\nwait " + std::to_string(seconds));
    }

    std::string listen(const std::string& lines) {
        const std::size_t before = events.size();
        run(lines);
        std::string heard;
        for (std::size_t i = before; i < events.size(); ++i) {
            if (const auto* voice = std::get_if<event::Voice>(&events[i].what); voice && !voice->own)
                heard += voice->text + "\n";
        }
        return heard;
    }

    /// The model answer to a goal of the scenario.
    std::string model(std::size_t index) const {
        const Goal& goal = briefing.goals[index];
        const Facts facts =
            exercise.assessment().expectations().forGoal(goal, exercise.openQuestions(), exercise.now());
        return onOneLine(ModelAnswer(briefing.library.books, briefing.book, facts)
                             .of(*briefing.book.find(goal.procedure)));
    }

    template <typename What>
    std::vector<What> all() const {
        std::vector<What> found;
        for (const Event& event : events) {
            if (const auto* what = std::get_if<What>(&event.what))
                found.push_back(*what);
        }
        return found;
    }

    std::vector<dsc::Call> received() const {
        std::vector<dsc::Call> calls;
        for (const event::Dsc& call : all<event::Dsc>()) {
            if (!call.own)
                calls.push_back(call.call);
        }
        return calls;
    }

    Result result() const { return exercise.assessment().result(); }
    Grade lastGrade() const { return all<GradedCall>().back().grade; }
    const radio::Radio& radio() const { return exercise.radio(); }
    const StationSetup& station(const std::string& part) const { return *briefing.station(part); }

    std::vector<std::string> rulesBroken() const {
        std::vector<std::string> rules;
        for (const HandlingFinding& finding : result().handling)
            rules.push_back(finding.rule);
        return rules;
    }

    std::string filled(const std::string& text) const {
        const Identity& own = briefing.own;
        const std::string sign = " " + own.callSign->text();
        const auto thrice = [](const std::string& name) { return name + " " + name + " " + name; };
        Blanks blanks{
            {"me", own.name + sign},
            {"me3", thrice(own.name) + sign},
            {"type", own.type},
            {"mmsi", own.mmsi->digits()},
            {"here", Diction(briefing.library.books.phrases(), briefing.book.language, Manner::Written)
                         .position(briefing.position)},
            {"time", briefing.clock.after(exercise.now()).hhmm() + " UTC"}};
        for (const StationSetup& other : briefing.cast) {
            blanks[other.id + "3"] = thrice(other.identity.name);
            blanks[other.id + ".sign"] = other.identity.callSign ? other.identity.callSign->text() : "";
        }
        return briefing.tell({fillIn(text, blanks), {}});
    }

    Exercise exercise;
    const Briefing& briefing;
    std::vector<Event> events;
};

inline constexpr const char* mayday = "MAYDAY x3 this is {me3} MAYDAY {me} {here} at {time} fire on board, "
                                      "need help, {persons} persons on board, over";

/// Every message, a line each.
inline std::string faultsOf(const Result& result) {
    std::string faults;
    for (const HandlingFinding& finding : result.handling)
        faults += finding.message + "\n";
    for (const GradedCall& call : result.calls) {
        for (const Finding& finding : call.grade.findings)
            faults += finding.message + "\n";
    }
    return faults;
}

} // namespace kanal16::test
