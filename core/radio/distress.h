#pragma once

#include "core/radio/apparatus.h"

/// The own ship's alert: the covered key, the countdown, the repeats and their end.
namespace kanal16::radio {

void moveCover(Apparatus& set, bool open);
void pressDistress(Apparatus& set);
void releaseDistress(Apparatus& set);
void advanceDistress(Apparatus& set);

/// What the alert would say if DISTRESS were held now.
Nature natureToSend(const Apparatus& set);
void chooseNature(Apparatus& set, Nature nature);

/// These need an own alert.
void resendAlert(Apparatus& set);
void pauseOrResumeAlert(Apparatus& set);
/// Sends the self-cancel on a set that has one. An older set just stops repeating.
void endAlert(Apparatus& set);

} // namespace kanal16::radio
