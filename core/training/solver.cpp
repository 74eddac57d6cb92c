#include "core/training/solver.h"

#include "core/procedure/model_answer.h"
#include "core/radio/recipes.h"
#include "core/training/script.h"

#include <fmt/format.h>

namespace kanal16 {
namespace {

using namespace std::chrono_literals;
namespace recipe = radio::recipe;

class Solver {
public:
    Solver(const Library& library, const Assignment& assignment)
        : exercise_(library, assignment), briefing_(exercise_.briefing()) {
        text_ = fmt::format("# {}, seed {}, rule book {}, radio {}\n", briefing_.scenario.id, assignment.seed,
                            briefing_.book.id, briefing_.radio.id);
    }

    std::string run() {
        for (const Goal& goal : briefing_.goals) {
            if (goal.deed != Deed::StopAlert)
                waitForQuiet();
            text_ += "\n# " + onOneLine(briefing_.tell(goal.task)) + "\n";
            if (goal.deed == Deed::Say)
                speak(goal);
            else if (goal.deed == Deed::Wait)
                add(input::Wait{std::chrono::ceil<std::chrono::seconds>(
                    exercise_.assessment().waitEnds().value_or(exercise_.now()) - exercise_.now())});
            else
                add(stepsFor(goal));
        }
        waitForQuiet();
        return text_;
    }

private:
    void add(const ScriptStep& step) {
        text_ += toText(step) + "\n";
        perform(step, exercise_);
    }

    void add(const radio::Steps& steps) {
        for (const radio::Step& step : steps)
            add(ScriptStep(step));
    }

    /// A little longer than the last word, as a person would.
    void waitForQuiet() {
        constexpr Millis longest = 10min;
        Millis waited{};
        for (; !exercise_.isQuietFor(12s) && waited < longest; waited += 1s)
            exercise_.apply(input::Wait{1s});
        if (waited > Millis{}) {
            exercise_.apply(input::Wait{2s});
            text_ += toText(input::Wait{waited + 2s}) + "\n";
        }
    }

    radio::Steps stepsFor(const Goal& goal) const {
        const radio::Radio& radio = exercise_.radio();
        const StationSetup* called = briefing_.station(goal.to);
        const auto nature = goal.story.nature.value_or(Nature::Undesignated);
        switch (goal.deed) {
        case Deed::Alert:
            return recipe::sendAlert(radio, fitsDscAlert(nature) ? nature : Nature::Undesignated);
        case Deed::Urgency:
        case Deed::Safety:
            return recipe::callAllShips(radio,
                                        goal.deed == Deed::Urgency ? Priority::Urgency : Priority::Safety,
                                        goal.channel.value_or(channel16));
        case Deed::Individual:
            return recipe::callStation(radio, *called->identity.mmsi,
                                       called->identity.coast
                                           ? std::nullopt
                                           : std::optional(goal.channel.value_or(called->workingChannel)));
        case Deed::Group:
            return recipe::callGroup(radio, *briefing_.group->mmsi, goal.channel.value_or(Channel(72)));
        case Deed::Test:
            return recipe::sendTest(radio, *called->identity.mmsi);
        case Deed::PositionRequest:
            return recipe::requestPosition(radio, *called->identity.mmsi);
        case Deed::Answer:
            return recipe::answerAble(radio);
        case Deed::StopAlert:
            return recipe::stopAlert(radio);
        default:
            return recipe::enterPosition(radio, briefing_.spot, briefing_.clock.after(exercise_.now()));
        }
    }

    void speak(const Goal& goal) {
        const Assessment& assessment = exercise_.assessment();
        const Procedure& procedure = *briefing_.book.find(goal.procedure);
        add(recipe::comeToRest(exercise_.radio()));
        if (const Channel channel = assessment.expectations().channelFor(goal);
            channel != exercise_.radio().channel())
            add(radio::Steps{radio::Tune{channel}});
        const Facts facts =
            assessment.expectations().forGoal(goal, exercise_.openQuestions(), exercise_.now());
        const ChannelInfo* info =
            briefing_.library.plans.of(briefing_.book.waters).find(exercise_.radio().channel());
        if (!info->lowPowerOnly)
            add(recipe::selectPower(exercise_.radio(),
                                    info->channel == channel16 ||
                                        !assessment.conduct().callsForLowPower(procedure, facts.called)));
        add(Say{onOneLine(ModelAnswer(briefing_.library.books, briefing_.book, facts).of(procedure))});
    }

    Exercise exercise_;
    const Briefing& briefing_;
    std::string text_;
};

} // namespace

std::string solve(const Library& library, const Assignment& assignment) {
    return Solver(library, assignment).run();
}

} // namespace kanal16
