#pragma once

#include "core/radio/apparatus.h"

/// Calls that come in: the log, the alarm, the change of channel, and the answers.
namespace kanal16::radio {

void receiveCall(Apparatus& set, dsc::Call call);
void advanceReception(Apparatus& set);

/// Stops the set from changing channel by itself for the call on the display.
void pauseAutoSwitch(Apparatus& set);

dsc::Call answerTo(const Apparatus& set, const dsc::Call& call, dsc::Reply reply);

/// Sends a call other than an alert, and tunes to its channel when no answer has to come first.
void placeCall(Apparatus& set, const dsc::Call& call, bool automatic = false);

} // namespace kanal16::radio
