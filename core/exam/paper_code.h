#pragma once

#include "core/exam/exam.h"

namespace kanal16::exam {

/// Seeds up to this make a code of six characters after the exam's id.
inline constexpr Seed largestShortSeed = (1U << 20U) - 1;

/// "DE-SRC-4F7K2Q": the exam, the seed, and two characters that show up any one slip in the six, and any two
/// neighbours swapped.
std::string paperCode(std::string_view exam, Seed seed);

struct CodedPaper {
    const Exam* exam;
    Seed seed;
};

/// Takes any letter case, spaces or no hyphens, O for 0, and I or L for 1. Nothing for a mistyped code.
std::optional<CodedPaper> readPaperCode(const std::vector<Exam>& exams, std::string_view code);

} // namespace kanal16::exam
