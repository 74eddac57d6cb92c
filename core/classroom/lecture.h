#pragma once

#include "core/classroom/slide.h"

namespace kanal16::classroom {

/// A faultless attempt at a scenario, cut into a slide for each key and each transmission.
class Lecture {
public:
    /// Throws InputError.
    Lecture(const Library& library, const Assignment& assignment);

    const std::vector<Slide>& slides() const { return slides_; }
    /// The attempt as far as that slide, for the instructor to carry on from.
    Journal journalUpTo(std::size_t slide) const;

    /// The call of that slide, or else the next or the last one, with one mistake in it.
    struct Puzzle {
        Slide question;
        Slide answer;
    };
    /// Nothing for a scenario in which nothing is said.
    std::optional<Puzzle> puzzleAt(std::size_t slide, Seed seed) const;

private:
    void play(const Input& input, Exercise& exercise, Onlooker& onlooker);
    void add(Slide slide, const Journal& journal);

    const Library& library_;
    Assignment assignment_;
    std::vector<Slide> slides_;
    std::vector<Journal> journals_;
    std::map<std::size_t, Journal> beforeCall_; ///< by the slide of each of the learner's calls
    Journal beforeKeying_;
    std::string heading_;
};

} // namespace kanal16::classroom
