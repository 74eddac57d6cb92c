#pragma once

#include "core/hearing/search.h"

namespace kanal16::hearing {

/// Several hearings of one sound. Each counts for its words by how likely it found them.
class Ballot {
public:
    void add(std::vector<HeardWord> hearing);

    /// The likeliest hearing of the words that count most. Where others are not far behind, the words in
    /// which they differ are disputed.
    std::vector<HeardWord> winner() const;
    /// Three hearings or more, all of the same words.
    bool isUnanimous() const { return hearings_ >= 3 && candidates_.size() == 1; }

private:
    struct Candidate {
        std::vector<HeardWord> words;
        Cost cost = 0; ///< of all its hearings together
    };
    std::vector<Candidate> candidates_;
    int hearings_ = 0;
};

} // namespace kanal16::hearing
