#include "core/hearing/second_hearing.h"

#include "core/hearing/majority_vote.h"
#include "core/hearing/retake.h"

#include <algorithm>

namespace kanal16::hearing {
namespace {

constexpr Cost hardWord = 3.3F;
/// A digit or letter with a rival this near came hard too.
constexpr Cost nearRival = 1.5F;
/// In the order in which they mend most.
constexpr std::array retakes{Retake{true, 1}, Retake{false, 1.12}, Retake{true, 0.9}, Retake{false, 1}};
// Lengths are in frames of 10 ms.
constexpr std::size_t leastAround = 70, mostAround = 240;
constexpr std::size_t excerptMargin = 20;
/// Retakes may add up to this and half the sound so far.
constexpr std::size_t spareFrames = 1500;

/// So that hearings differ only where they sound different.
std::vector<HeardWord> comparable(std::vector<HeardWord> words, const TradeWords& trade) {
    for (HeardWord& word : words) {
        if (trade.isLetterWord(folded(word.text)))
            word.text = trade.spelled(word.text);
        word.strange = !trade.written(folded(trade.spelled(word.text)));
    }
    return words;
}

bool cameHard(const HeardWord& word, const TradeWords& trade) {
    const std::string key = folded(word.text);
    const auto isNear = [&](const RivalWord& rival) {
        return rival.cost < nearRival &&
               folded(trade.spelled(rival.text)) != folded(trade.spelled(word.text));
    };
    const bool rivalled =
        std::ranges::any_of(word.rivals, isNear) || std::ranges::any_of(word.followers, isNear);
    if (trade.isCharacter(key))
        return rivalled || word.total > hardWord;
    // A word of the trade that has no rival and leaves nothing out was merely unforeseen.
    return word.total > hardWord && (rivalled || !trade.written(key) || word.total - word.cost > hardWord);
}

} // namespace

void SecondHearing::add(const Piece& piece) {
    // No piece is told the words before it, or a number said twice would be heard as the same.
    const std::vector<HeardWord> words = comparable(wordsOf(piece, context_), context_.words);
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
        reviewed_ = cameHard(words_[reviewed_], context_.words) ? hearAgain(reviewed_) : reviewed_ + 1;
    reviewed_ += recount_.check(reviewed_);
}

std::size_t SecondHearing::hearAgain(std::size_t hard) {
    const auto pauseBefore = [&](std::size_t at) {
        return at == 0 || at == words_.size()
                   ? mostAround
                   : words_[at].firstFrame - std::min(words_[at].firstFrame, words_[at - 1].endFrame);
    };
    // On each side, the longest pause that is neither too near nor too far.
    std::size_t first = hard, end = hard + 1;
    for (std::size_t at = hard; at-- > 0;) {
        if (words_[at].firstFrame + mostAround < words_[hard].firstFrame)
            break;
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

    const Piece excerpt = whole_.part(from, to);
    std::vector<HeardWord> again(words_.begin() + first, words_.begin() + end);
    MajorityVote vote;
    vote.add(again);
    for (const Retake& retake : retakes) {
        // In noise most words come hard, and the learner must not wait for retakes of them all.
        if (framesRetaken_ > spareFrames + to / 2)
            break;
        framesRetaken_ += excerpt.frames();
        vote.add(comparable(retake.wordsIn(excerpt, context_), context_.words));
        again = vote.winner();
        const auto isOpen = [&](const HeardWord& word) {
            return word.disputed || (!word.strange && cameHard(word, context_.words));
        };
        if (std::ranges::none_of(again, isOpen) || vote.isUnanimous())
            break;
    }
    words_.insert(words_.erase(words_.begin() + first, words_.begin() + end), again.begin(), again.end());
    return first + again.size();
}

} // namespace kanal16::hearing
