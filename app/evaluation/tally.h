#pragma once

#include "app/evaluation/trial_call.h"

namespace kanal16::evaluation {

/// What became of one kind of call.
struct Outcomes {
    int calls = 0;
    int passed = 0;
    int askedAgain = 0;
    int failed = 0;
    int named = 0; ///< got the very finding that the typed words get
};

struct Tally {
    Outcomes right, wrongDigit, maydayTwice, otherSlip;

    void count(const TrialCall& call, const Grade& spoken);
};

} // namespace kanal16::evaluation
