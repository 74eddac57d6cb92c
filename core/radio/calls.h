#pragma once

#include "core/dsc/call.h"
#include "core/maritime/channel_plan.h"

#include <optional>

/// What a Class D set makes of a DSC call.
namespace kanal16::radio {

bool isAboutDistress(const dsc::Call& call);
Priority priorityOf(const dsc::Call& call);
/// For an alert, its sender.
std::optional<Mmsi> casualtyOf(const dsc::Call& call);
/// Whether a Class D set has an answer to it. It has none to an alert.
bool asksForAnswer(const dsc::Call& call);
/// The channel on which the talking follows, when the call names one that this plan can use.
std::optional<Channel> voiceChannelOf(const dsc::Call& call, const ChannelPlan& plan);

} // namespace kanal16::radio
