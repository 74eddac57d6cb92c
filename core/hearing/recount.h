#pragma once

#include "core/hearing/search.h"

#include <set>

namespace kanal16::hearing {

/// Whisper can drop a quick word and be sure of it, above all one that repeats the word before a pause. So a
/// group of digits, or of one word such as PAN, is heard again on its own when it lasts as long as the
/// speaker's groups of one more.
class Recount {
public:
    /// All three must outlive it.
    Recount(std::vector<HeardWord>& words, const Piece& whole, const SearchContext& context)
        : words_(words), whole_(whole), context_(context) {}

    /// Looks at the groups before the word `end`, and hears none twice. Returns how many words it added.
    std::size_t check(std::size_t end);

private:
    /// Words between two pauses.
    struct Group {
        std::size_t first = 0, end = 0;
        std::size_t size() const { return end - first; }
    };

    bool pausesBefore(std::size_t word) const;
    Group groupOf(std::size_t word) const;
    std::size_t framesOf(Group group) const;
    Piece soundOf(Group group) const;
    bool hasRoomForMore(Group group, const std::vector<Group>& all) const;
    /// A word can be placed in the group beside its own, where it then seems to be missing.
    bool strayedFrom(Group group, const std::vector<HeardWord>& again) const;
    /// Returns whether it added a word.
    bool hearAgain(Group group);

    std::vector<HeardWord>& words_;
    const Piece& whole_;
    const SearchContext& context_;
    std::set<std::size_t> heardAgain_; ///< the groups' first frames
};

} // namespace kanal16::hearing
