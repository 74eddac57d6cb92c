#pragma once

#include "core/classroom/class_view.h"
#include "core/exam/exam.h"

namespace kanal16::classroom {

struct CommonSlip {
    std::string title;
    int seats = 0;
    int times = 0;
};

/// Those that most seats made come first. In the instructor's language.
std::vector<CommonSlip> commonestSlips(const ClassView& room);

/// What cost points, as the learner read it.
std::vector<std::string> findingsOf(const Result& result);

/// A line for each record of each seat, in the form of the progress export.
std::string resultsAsCsv(const ClassView& room);

/// Sits the paper again by the seat's moves, so that the marks are the host's own. The score is the share of
/// the tasks asked that were passed. A sitting that is damaged, or of another paper, fails and says why.
Record markPaper(const exam::Catalogue& catalogue, const std::string& code, std::string_view sitting,
                 Language language);

} // namespace kanal16::classroom
