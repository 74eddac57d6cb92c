#include "core/radio/calls.h"

namespace kanal16::radio {

using dsc::CallKind;

bool isAboutDistress(const dsc::Call& call) {
    return call.kind == CallKind::DistressAlert || call.kind == CallKind::DistressAck ||
           call.kind == CallKind::DistressRelay;
}

Priority priorityOf(const dsc::Call& call) {
    return isAboutDistress(call) ? Priority::Distress : call.priority;
}

std::optional<Mmsi> casualtyOf(const dsc::Call& call) {
    return call.kind == CallKind::DistressAlert ? call.from : call.casualty;
}

bool asksForAnswer(const dsc::Call& call) {
    if (call.reply != dsc::Reply::None)
        return false;
    const bool fromManOverboardDevice = call.from.digits().starts_with("972");
    if (call.kind == CallKind::DistressRelay)
        return call.to || fromManOverboardDevice;
    return call.kind == CallKind::Individual || call.kind == CallKind::Test ||
           call.kind == CallKind::PositionRequest;
}

std::optional<Channel> voiceChannelOf(const dsc::Call& call, const ChannelPlan& plan) {
    if (isAboutDistress(call))
        return channel16;
    if (!call.channel || call.channel == channel70 || call.reply == dsc::Reply::Unable ||
        !plan.find(*call.channel))
        return std::nullopt;
    return call.channel;
}

} // namespace kanal16::radio
