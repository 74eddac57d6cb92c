#include "core/dsc/commands.h"

#include "core/dsc/symbols.h"

namespace kanal16::dsc {
namespace {

bool isRefusal(const Call& call) {
    return call.reply == Reply::Unable && !concernsDistress(call) && formatOf(call) == format::individual;
}

} // namespace

Symbol formatOf(const Call& call) {
    switch (call.kind) {
    case CallKind::DistressAlert:
        return format::distress;
    case CallKind::DistressAck:
        return format::allShips;
    case CallKind::DistressRelay:
        if (call.to)
            return call.to->isGroup() ? format::group : format::individual;
        [[fallthrough]];
    case CallKind::AllShips:
        return call.area ? format::area : format::allShips;
    case CallKind::Group:
        return format::group;
    default:
        return format::individual;
    }
}

Symbol natureOf(const Call& call) {
    if (call.fromEpirb)
        return epirbEmission;
    return firstCommand + static_cast<Symbol>(fitsDscAlert(call.nature) ? call.nature : Nature::Undesignated);
}

Symbol firstTelecommandOf(const Call& call) {
    if (isRefusal(call))
        return telecommand::unable;
    switch (call.kind) {
    case CallKind::DistressAck:
        return telecommand::distressAck;
    case CallKind::DistressRelay:
        return telecommand::distressRelay;
    case CallKind::Test:
        return telecommand::test;
    case CallKind::PositionRequest:
        return telecommand::position;
    case CallKind::Polling:
        return telecommand::polling;
    default:
        return telecommand::telephony;
    }
}

Symbol secondTelecommandOf(const Call& call) {
    // No one can speak to a beacon.
    if (concernsDistress(call))
        return call.fromEpirb ? noInformation : telecommand::telephony;
    return isRefusal(call) ? firstCommand + static_cast<Symbol>(call.reason) : noInformation;
}

Symbol endingOf(const Call& call) {
    const bool toOneStation = formatOf(call) == format::individual;
    if (call.reply != Reply::None && (toOneStation || call.kind == CallKind::DistressRelay))
        return ending::reply;
    return toOneStation ? ending::replyWanted : ending::plain;
}

bool concernsDistress(const Call& call) {
    return call.kind == CallKind::DistressAlert || call.kind == CallKind::DistressAck ||
           call.kind == CallKind::DistressRelay;
}

bool carriesPosition(const Call& call) {
    return concernsDistress(call) || (call.kind == CallKind::PositionRequest && call.reply == Reply::Able);
}

bool carriesChannel(const Call& call) {
    return call.kind == CallKind::AllShips || call.kind == CallKind::Individual ||
           call.kind == CallKind::Group;
}

} // namespace kanal16::dsc
