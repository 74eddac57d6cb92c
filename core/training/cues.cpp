#include "core/training/cues.h"

#include "core/content/by_id.h"

#include <algorithm>

namespace kanal16 {
namespace {

std::optional<Identity> identityOfPart(const Briefing& briefing, const std::string& name) {
    const StationSetup* station = briefing.station(name);
    return name == part::own ? briefing.own : station ? std::optional(station->identity) : std::nullopt;
}

dsc::Call callOnCue(const Briefing& briefing, const StoryCue& cue, const StationSetup& sender) {
    dsc::Call call{dsc::CallKind::AllShips, *sender.identity.mmsi};
    const auto called = identityOfPart(briefing, cue.to);
    call.to = called ? called->mmsi : std::nullopt;
    if (cue.deed == Deed::Alert) {
        call = {dsc::CallKind::DistressAlert, call.from, {}, Priority::Distress};
        call.nature =
            cue.story.nature && fitsDscAlert(*cue.story.nature) ? *cue.story.nature : Nature::Undesignated;
        call.position = sender.position;
        call.time = briefing.clock.after(cue.at);
    } else if (cue.deed == Deed::Urgency || cue.deed == Deed::Safety) {
        call.to.reset();
        call.priority = cue.deed == Deed::Urgency ? Priority::Urgency : Priority::Safety;
        call.channel = cue.channel.value_or(channel16);
    } else if (cue.deed == Deed::Individual || cue.deed == Deed::Group) {
        call.kind = cue.deed == Deed::Group ? dsc::CallKind::Group : dsc::CallKind::Individual;
        call.to = cue.deed == Deed::Group ? briefing.group->mmsi : call.to;
        call.channel = cue.channel.value_or(sender.workingChannel);
    } else {
        call.kind = cue.deed == Deed::Test ? dsc::CallKind::Test : dsc::CallKind::PositionRequest;
        call.priority = Priority::Safety;
    }
    return call;
}

} // namespace

void giveCues(const Briefing& briefing, World& world) {
    std::vector<std::string> announced;
    for (const StoryCue& cue : briefing.scenario.cues) {
        const StationSetup* sender = briefing.station(cue.who);
        if (!cue.appliesIn(briefing.book) || !sender || !findById(briefing.cast, sender->id) ||
            (cue.isDsc() && !sender->identity.mmsi))
            continue;
        Operator& op = world.station(sender->id);
        if (cue.isDsc()) {
            op.send(callOnCue(briefing, cue, *sender), cue.at).purpose = Purpose::Cue;
            announced.push_back(sender->id);
            continue;
        }
        Facts facts = briefing.withStory({}, cue.story);
        facts.dsc = std::find(announced.begin(), announced.end(), sender->id) != announced.end();
        facts.called = identityOfPart(briefing, cue.to);
        facts.casualty = identityOfPart(briefing, cue.casualty);
        facts.position = sender->statedPosition;
        facts.persons = briefing.personsOn(*sender);
        if (const StationSetup* casualty = briefing.station(cue.casualty))
            facts.position = casualty->statedPosition;
        op.say(cue.procedure, facts, cue.channel.value_or(world.setting().callingChannel()), cue.at).purpose =
            Purpose::Cue;
    }
}

} // namespace kanal16
