#include "app/evaluation/tally.h"

#include <algorithm>

namespace kanal16::evaluation {

void Tally::count(const TrialCall& call, const Grade& spoken) {
    Outcomes& outcomes = call.slip == Slip::None          ? right
                         : isOfDigits(call.slip)          ? wrongDigit
                         : call.slip == Slip::MaydayTwice ? maydayTwice
                                                          : otherSlip;
    ++outcomes.calls;
    ++(spoken.verdict == Verdict::Pass     ? outcomes.passed
       : spoken.verdict == Verdict::Repeat ? outcomes.askedAgain
                                           : outcomes.failed);
    const auto isTheSlip = [&](const Finding& found) {
        const Finding& planted = call.typed.findings.front();
        return found.element == planted.element && found.kind == planted.kind &&
               found.severity != Severity::Note;
    };
    if (call.slip != Slip::None && std::any_of(spoken.findings.begin(), spoken.findings.end(), isTheSlip))
        ++outcomes.named;
}

} // namespace kanal16::evaluation
