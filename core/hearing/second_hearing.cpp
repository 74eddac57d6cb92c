#include "core/hearing/second_hearing.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace kanal16::hearing {
namespace {

constexpr Cost hardWord = 3.3F;
/// A digit or letter with a rival this near came hard too.
constexpr Cost nearRival = 1.5F;
/// Two readings that differ by less leave the question open.
constexpr Cost clearLead = 3;
// Lengths are in frames of 10 ms.
constexpr std::size_t leastAround = 70, mostAround = 240;
constexpr std::size_t excerptMargin = 20;

Cost totalOf(std::span<const HeardWord> words) {
    return std::accumulate(words.begin(), words.end(), Cost{},
                           [](Cost sum, const HeardWord& word) { return sum + word.total; });
}

bool cameHard(const HeardWord& word, const TradeWords& trade) {
    const std::string key = folded(word.text);
    const auto isNear = [&](const RivalWord& rival) {
        return rival.cost < nearRival && folded(rival.text) != key;
    };
    return word.total > hardWord || (trade.isCharacter(key) && (std::ranges::any_of(word.rivals, isNear) ||
                                                                std::ranges::any_of(word.followers, isNear)));
}

/// Marks the words in which the reading that stays differs from the other, or those beside the other's extra
/// ones.
void markDisputed(std::span<HeardWord> stays, std::span<const HeardWord> other) {
    const auto same = [](const HeardWord& a, const HeardWord& b) { return folded(a.text) == folded(b.text); };
    const auto [first, otherFirst] =
        std::mismatch(stays.begin(), stays.end(), other.begin(), other.end(), same);
    if (first == stays.end() && otherFirst == other.end())
        return;
    const auto end = std::mismatch(stays.rbegin(), std::reverse_iterator(first), other.rbegin(),
                                   std::reverse_iterator(otherFirst), same)
                         .first.base();
    const bool between = first == end;
    for (auto word = first - (between && first != stays.begin());
         word != end + (between && end != stays.end()); ++word)
        word->disputed = true;
}

} // namespace

void SecondHearing::add(const Piece& piece) {
    // No piece is told the words before it, or a number said twice would be heard as the same.
    const std::vector<HeardWord> words = wordsOf(piece, means_);
    words_.insert(words_.end(), words.begin(), words.end());
    whole_.samples.resize(piece.firstFrame * frameSamples);
    whole_.samples.insert(whole_.samples.end(), piece.samples.begin(), piece.samples.end());
    whole_.loud.resize(piece.firstFrame);
    whole_.loud.insert(whole_.loud.end(), piece.loud.begin(), piece.loud.end());
    review(whole_.frames() - std::min(whole_.frames(), mostAround / 2));
}

std::vector<HeardWord> SecondHearing::finish() {
    review(whole_.frames());
    return std::move(words_);
}

void SecondHearing::review(std::size_t endFrame) {
    while (reviewed_ < words_.size() && words_[reviewed_].endFrame <= endFrame)
        reviewed_ = cameHard(words_[reviewed_], means_.words) ? hearAgain(reviewed_) : reviewed_ + 1;
}

std::size_t SecondHearing::hearAgain(std::size_t hard) {
    const auto pauseBefore = [&](std::size_t at) {
        return at == 0 || at == words_.size()
                   ? mostAround
                   : words_[at].firstFrame - std::min(words_[at].firstFrame, words_[at - 1].endFrame);
    };
    // On each side, the longest pause that is neither too near nor too far.
    std::size_t first = hard, end = hard + 1;
    for (std::size_t at = hard; at-- > 0 && words_[at].firstFrame + mostAround >= words_[hard].firstFrame;) {
        if (words_[first].firstFrame + leastAround > words_[hard].firstFrame ||
            pauseBefore(at) > pauseBefore(first))
            first = at;
    }
    for (std::size_t at = hard + 1;
         at < words_.size() && words_[at].endFrame <= words_[hard].endFrame + mostAround; ++at) {
        if (words_[end - 1].endFrame < words_[hard].endFrame + leastAround ||
            pauseBefore(at + 1) > pauseBefore(end))
            end = at + 1;
    }
    const std::size_t from =
        words_[first].firstFrame - std::min({excerptMargin, pauseBefore(first), words_[first].firstFrame});
    const std::size_t to =
        std::min(whole_.frames(), words_[end - 1].endFrame + std::min(excerptMargin, pauseBefore(end)));
    if (to <= from || to - from > windowFrames / 2)
        return end;

    std::vector<HeardWord> again = wordsOf(whole_.part(from, to), means_);
    const std::span before(words_.begin() + first, words_.begin() + end);
    const Cost lead = totalOf(before) - totalOf(again);
    if (!again.empty() && std::abs(lead) < clearLead)
        lead > 0 ? markDisputed(again, before) : markDisputed(before, again);
    if (again.empty() || lead <= 0)
        return end;
    words_.insert(words_.erase(words_.begin() + first, words_.begin() + end), again.begin(), again.end());
    return first + again.size();
}

} // namespace kanal16::hearing
