#pragma once

#include "core/scenario/library.h"
#include "core/study/summary.h"

namespace kanal16 {

/// A page to read, and then one thing to practise.
struct Lesson {
    std::string id;
    Localised unit;
    Localised title;
    std::vector<Localised> paragraphs;
    study::Subject subject;
    /// A lesson on the set alone has no form to prompt with.
    std::vector<Help> levels;

    bool isPassed(Help level, const study::Summary& summary) const;
    /// The most help with which it has not been passed yet. None when the lesson is done.
    std::optional<Help> nextLevel(const study::Summary& summary) const;
};

/// The lessons of course/*.yaml that can be played by this rule book, in order. Throws InputError.
std::vector<Lesson> lessonsFor(const RuleBook& book, const ContentFiles& files, const Library& library);

/// The first lesson that is not done, or null.
const Lesson* nextLesson(const std::vector<Lesson>& lessons, const study::Summary& summary);

} // namespace kanal16
