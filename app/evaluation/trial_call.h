#pragma once

#include "core/maritime/chance.h"
#include "core/procedure/grader.h"

namespace kanal16::evaluation {

enum class Slip {
    None,
    MmsiDigit,
    MmsiDigitLost,
    MmsiDigitDoubled,
    CallSignDigit,
    PositionDigit,
    Hemisphere,
    Name,
    MaydayTwice
};
constexpr auto namesOf(Slip) {
    return std::to_array<std::string_view>({"none", "mmsi-digit", "mmsi-digit-lost", "mmsi-digit-doubled",
                                            "call-sign-digit", "position-digit", "hemisphere", "name",
                                            "mayday-twice"});
}

constexpr bool isOfDigits(Slip slip) {
    return slip >= Slip::MmsiDigit && slip <= Slip::PositionDigit;
}

/// A call to try the recogniser on.
struct TrialCall {
    const RuleBook* book = nullptr;
    const Procedure* procedure = nullptr;
    std::string factsJson;
    Facts facts;
    Slip slip = Slip::None;
    std::string said;
    Grade typed; ///< what those words get when they are typed
};

/// A model answer for drawn facts, most often a MAYDAY, with the slip planted in it. Calls in German follow
/// the inland rules, which have no MMSI and no hemisphere; those slips go into the call sign instead.
TrialCall drawCall(const RuleBooks& books, Language language, Slip slip, Chance& chance);

/// Every second call is right, and the others take the slips in turn.
Slip slipOfCall(int number);

} // namespace kanal16::evaluation
