#include "core/course/course.h"

#include "core/content/by_id.h"
#include "core/drill/drill.h"

#include <algorithm>

namespace kanal16 {
namespace {

bool isFor(const Field& entry, const RuleBook& book) {
    const Field* waters = entry.find("waters");
    const Field* dsc = entry.find("dsc");
    return (!waters || waters->choice<Waters>() == book.waters) && (!dsc || dsc->flag() == book.usesDsc);
}

/// The first of the lesson's scenarios that the book can play.
const Scenario* scenarioOf(const Field& entry, const RuleBook& book, const Library& library) {
    for (const std::string& id : entry["scenario"].texts()) {
        const Scenario* scenario = findById(library.scenarios, id);
        if (!scenario)
            entry["scenario"].fail("there is no scenario \"" + id + "\"");
        if (scenario->suits(book))
            return scenario;
    }
    return nullptr;
}

std::optional<Lesson> readLesson(const Field& entry, const Field& unit, const RuleBook& book,
                                 const Library& library) {
    entry.allowOnly({"id", "title", "text", "scenario", "drill", "waters", "dsc"});
    if (!isFor(entry, book))
        return std::nullopt;
    Lesson lesson{entry["id"].id(), Localised::from(unit["title"]), Localised::from(entry["title"])};
    for (const Field& paragraph : entry["text"].list()) {
        paragraph.allowOnly({"en", "de", "waters", "dsc"});
        if (isFor(paragraph, book))
            lesson.paragraphs.push_back({paragraph["en"].text(), paragraph["de"].text()});
    }
    if (const Field* drill = entry.find("drill")) {
        lesson.subject = {study::Activity::Drill, std::string(nameOf(drill->choice<drill::Drill>()))};
        lesson.levels = {Help::Alone};
        return lesson;
    }
    const Scenario* scenario = scenarioOf(entry, book, library);
    if (!scenario)
        return std::nullopt;
    const auto& goals = scenario->allVariants().front()->goals;
    const bool spoken =
        std::any_of(goals.begin(), goals.end(), [](const Goal& goal) { return goal.deed == Deed::Say; });
    lesson.subject = {study::Activity::Scenario, scenario->id};
    lesson.levels = spoken ? std::vector{Help::Guided, Help::Prompted, Help::Alone}
                           : std::vector{Help::Guided, Help::Alone};
    return lesson;
}

} // namespace

bool Lesson::isPassed(Help level, const study::Summary& summary) const {
    const auto& passedWith = summary.of(subject).passedWith;
    return passedWith && *passedWith >= level;
}

std::optional<Help> Lesson::nextLevel(const study::Summary& summary) const {
    const auto open =
        std::find_if(levels.begin(), levels.end(), [&](Help level) { return !isPassed(level, summary); });
    return open == levels.end() ? std::nullopt : std::optional(*open);
}

std::vector<Lesson> lessonsFor(const RuleBook& book, const ContentFiles& files, const Library& library) {
    std::vector<Lesson> lessons;
    for (const ContentFile* file : filesIn(files, "course")) {
        const Field unit = Field::fromYaml(*file);
        unit.requireFormat(1);
        unit.allowOnly({"format", "title", "lessons"});
        for (const Field& entry : unit["lessons"].list()) {
            if (auto lesson = readLesson(entry, unit, book, library))
                lessons.push_back(std::move(*lesson));
        }
    }
    return lessons;
}

const Lesson* nextLesson(const std::vector<Lesson>& lessons, const study::Summary& summary) {
    const auto open = std::find_if(lessons.begin(), lessons.end(), [&](const Lesson& lesson) {
        return lesson.nextLevel(summary).has_value();
    });
    return open == lessons.end() ? nullptr : &*open;
}

} // namespace kanal16
