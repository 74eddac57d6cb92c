#include "core/hearing/recount.h"

#include "core/hearing/coverage.h"
#include "core/hearing/retake.h"

#include <algorithm>

namespace kanal16::hearing {
namespace {

bool areOfAKind(const HeardWord& a, const HeardWord& b, const TradeWords& trade) {
    return soundSame(a, b) || (trade.isDigitWord(folded(a.text)) && trade.isDigitWord(folded(b.text)));
}

/// The same words, and one more of their kind among them.
bool hasOneMore(std::span<const HeardWord> longer, std::span<const HeardWord> words,
                const TradeWords& trade) {
    if (longer.size() != words.size() + 1)
        return false;
    const auto parting = std::ranges::mismatch(longer, words, soundSame);
    return areOfAKind(*parting.in1, words.front(), trade) &&
           std::equal(parting.in1 + 1, longer.end(), parting.in2, words.end(), soundSame);
}

} // namespace

std::size_t Recount::check(std::size_t end) {
    std::vector<Group> groups;
    for (std::size_t at = 0; at < end;) {
        const Group group = groupOf(at);
        const auto isOfItsKind = [&](const HeardWord& word) {
            return areOfAKind(word, words_[at], context_.words);
        };
        if (group.end <= end &&
            std::all_of(words_.begin() + group.first, words_.begin() + group.end, isOfItsKind))
            groups.push_back(group);
        at = group.end;
    }
    std::vector<Group> doubtful;
    std::ranges::copy_if(groups, std::back_inserter(doubtful), [&](Group group) {
        return hasRoomForMore(group, groups) && heardAgain_.insert(words_[group.first].firstFrame).second;
    });
    // From the last, so that the others keep their places.
    return std::count_if(doubtful.rbegin(), doubtful.rend(), [&](Group group) { return hearAgain(group); });
}

bool Recount::pausesBefore(std::size_t word) const {
    return word == 0 || word == words_.size() ||
           words_[word].firstFrame >= words_[word - 1].endFrame + wordPause;
}

Recount::Group Recount::groupOf(std::size_t word) const {
    Group group{word, word + 1};
    while (!pausesBefore(group.first))
        --group.first;
    while (!pausesBefore(group.end))
        ++group.end;
    return group;
}

std::size_t Recount::framesOf(Group group) const {
    const std::size_t first = words_[group.first].firstFrame;
    return std::max(first, words_[group.end - 1].endFrame) - first;
}

Piece Recount::soundOf(Group group) const {
    const std::size_t first = words_[group.first].firstFrame;
    return whole_.part(
        first - std::min(first, wordPause),
        std::min(whole_.frames(), first + std::min(framesOf(group), windowFrames / 2) + wordPause));
}

bool Recount::hasRoomForMore(Group group, const std::vector<Group>& all) const {
    constexpr double nearlyAsLong = 0.88;
    std::vector<std::size_t> fuller;
    for (const Group other : all) {
        if (other.size() == group.size() + 1 &&
            areOfAKind(words_[other.first], words_[group.first], context_.words))
            fuller.push_back(framesOf(other));
    }
    std::ranges::sort(fuller);
    return !fuller.empty() && framesOf(group) >= nearlyAsLong * fuller[(fuller.size() - 1) / 2];
}

bool Recount::strayedFrom(Group group, const std::vector<HeardWord>& again) const {
    const auto lacks = [&](std::size_t word) {
        const std::vector<HeardWord> beside = wordsOf(soundOf(groupOf(word)), context_);
        return beside.empty() ||
               !soundSame(word < group.first ? beside.back() : beside.front(), words_[word]);
    };
    return (group.first > 0 && soundSame(again.front(), words_[group.first - 1]) && lacks(group.first - 1)) ||
           (group.end < words_.size() && soundSame(again.back(), words_[group.end]) && lacks(group.end));
}

bool Recount::hearAgain(Group group) {
    const Piece alone = soundOf(group);
    const auto first = words_.begin() + group.first, end = words_.begin() + group.end;
    std::vector<HeardWord> again = wordsOf(alone, context_);
    if (!hasOneMore(again, {first, end}, context_.words)) {
        // Digits differ in length, but one word hardly lasts as long as two of it.
        first->disputed = first->disputed || !context_.words.isDigitWord(folded(first->text));
        return false;
    }
    if (strayedFrom(group, again))
        return false;
    if (!std::ranges::equal(Retake{.speed = 0.9}.wordsIn(alone, context_), again, soundSame)) {
        first->garbled = true;
        return false;
    }
    for (HeardWord& word : again)
        word.disputed = true;
    words_.insert(words_.erase(first, end), again.begin(), again.end());
    return true;
}

} // namespace kanal16::hearing
