#include "core/hearing/majority_vote.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace kanal16::hearing {
namespace {

/// Two readings that differ by less leave the question open.
constexpr Cost clearLead = 3;

Cost totalOf(std::span<const HeardWord> words) {
    return std::accumulate(words.begin(), words.end(), Cost{},
                           [](Cost sum, const HeardWord& word) { return sum + word.total; });
}

/// Whisper spells a name that it does not know differently each time.
bool agree(const HeardWord& a, const HeardWord& b) {
    return soundSame(a, b) || (a.strange && b.strange);
}

/// Marks the words in which the reading that stays differs from the other, or those beside the other's extra
/// ones.
void markDisputed(std::span<HeardWord> stays, std::span<const HeardWord> other, Cost lead) {
    const auto [first, otherFirst] =
        std::mismatch(stays.begin(), stays.end(), other.begin(), other.end(), agree);
    const auto [last, otherLast] = std::mismatch(stays.rbegin(), std::reverse_iterator(first), other.rbegin(),
                                                 std::reverse_iterator(otherFirst), agree);
    const auto end = last.base();
    if (end - first == 1 && otherLast.base() - otherFirst == 1)
        first->rivals.push_back({otherFirst->text, lead});
    const bool between = first == end;
    for (auto word = first - (between && first != stays.begin());
         word != end + (between && end != stays.end()); ++word)
        word->disputed = true;
}

} // namespace

void MajorityVote::add(std::vector<HeardWord> hearing) {
    if (hearing.empty())
        return;
    const Cost cost = totalOf(hearing);
    const auto same = std::ranges::find_if(
        candidates_, [&](const Candidate& other) { return std::ranges::equal(hearing, other.words, agree); });
    if (same == candidates_.end()) {
        candidates_.push_back({std::move(hearing), cost});
        return;
    }
    ++same->hearings;
    same->cost = std::min(cost, same->cost) - std::log1p(std::exp(-std::abs(cost - same->cost)));
    if (cost < totalOf(same->words))
        same->words = std::move(hearing);
}

std::vector<HeardWord> MajorityVote::winner() const {
    const Candidate& best = *std::ranges::min_element(candidates_, {}, &Candidate::cost);
    std::vector<HeardWord> words = best.words;
    for (const Candidate& other : candidates_) {
        // Strange words cost so much that an invention can be far likelier than they are.
        if (&other != &best && (other.cost - best.cost < clearLead || other.hearings > best.hearings))
            markDisputed(words, other.words, other.cost - best.cost);
    }
    return words;
}

} // namespace kanal16::hearing
