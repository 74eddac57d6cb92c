#pragma once

#include "core/hearing/search.h"

namespace kanal16::hearing {

/// Several hearings of one sound. Each counts for its words by how likely it found them.
class MajorityVote {
public:
    void add(std::vector<HeardWord> hearing);

    /// The likeliest hearing of the words that count most. Where others are not far behind, or more in
    /// number, the words in which they differ are disputed.
    std::vector<HeardWord> winner() const;
    /// Three hearings or more, all of the same words.
    bool isUnanimous() const { return candidates_.size() == 1 && candidates_[0].hearings >= 3; }

private:
    struct Candidate {
        std::vector<HeardWord> words;
        Cost cost = 0; ///< of all its hearings together
        int hearings = 1;
    };
    std::vector<Candidate> candidates_;
};

} // namespace kanal16::hearing
