#include "core/hearing/coverage.h"

#include "core/hearing/network.h"

#include <algorithm>
#include <numeric>

namespace kanal16::hearing {
namespace {

// Lengths are in frames of 10 ms.
constexpr std::size_t tokenMargin = 32;
constexpr std::size_t syllableFrames = 22;
/// Attention is off by up to so much.
constexpr std::size_t slack = 22;

} // namespace

std::size_t framesFor(std::string_view token) {
    const auto isVowel = [](char letter) {
        return (letter & 0x80) != 0 ||
               std::string_view("aeiouy").find(static_cast<char>(letter | 0x20)) != std::string_view::npos;
    };
    std::size_t syllables = 0, capitals = 0;
    for (std::size_t at = 0; at < token.size(); ++at) {
        syllables += isVowel(token[at]) && (at == 0 || !isVowel(token[at - 1])) ? 1 : 0;
        capitals += token[at] >= 'A' && token[at] <= 'Z' ? 1 : 0;
    }
    // Capitals may be said one by one, as in UTC.
    syllables = std::max({syllables, capitals, std::size_t{1}});
    // Many consonants make a syllable longer, as in "degrees".
    const bool crowded = syllables > 1 && token.size() > 3 * syllables + 1;
    return tokenMargin + syllableFrames * (syllables + (crowded ? 1 : 0));
}

Coverage::Coverage(const std::vector<bool>& loud) : loud_(loud), loudBefore_(loud.size() + 1) {
    std::inclusive_scan(loud.begin(), loud.end(), loudBefore_.begin() + 1, std::plus(), std::size_t{});
}

std::size_t Coverage::attended(std::span<const float> attention, std::size_t first, std::size_t end) const {
    constexpr std::size_t reach = 3;
    std::size_t best = first;
    float most = 0;
    for (std::size_t moment = first / momentFrames; moment < std::min(end, loud_.size()) / momentFrames;
         ++moment) {
        const auto near =
            attention.subspan(moment - std::min(moment, reach), std::min(moment, reach) + reach + 1);
        if (const float weight = std::accumulate(near.begin(), near.end(), 0.0F); weight > most) {
            most = weight;
            best = std::max(first, moment * momentFrames);
        }
    }
    return best;
}

std::size_t Coverage::loudBetween(std::size_t from, std::size_t to) const {
    return loudBefore_[std::max(from, to)] - loudBefore_[from];
}

std::size_t Coverage::afterPause(std::size_t from, std::size_t to) const {
    for (std::size_t frame = from, quiet = 0; frame < to; ++frame) {
        if (loud_[frame] && quiet >= wordPause && loudBetween(from, frame) >= slack / 2)
            return frame;
        quiet = loud_[frame] ? 0 : quiet + 1;
    }
    return to;
}

std::size_t Coverage::leftOut(std::size_t from, std::size_t to, std::size_t room) const {
    const std::size_t all = loudBetween(from, to), apart = loudBetween(afterPause(from, to), to);
    return std::max(all - std::min(all, std::max(room, slack)), apart > slack ? apart : 0);
}

std::size_t Coverage::nextStart(std::size_t from, std::size_t to) const {
    if (const std::size_t start = afterPause(from, to); loudBetween(start, to) > slack)
        return start;
    std::size_t half = from;
    while (2 * loudBetween(from, half) < loudBetween(from, to))
        ++half;
    return half;
}

std::optional<std::size_t> Coverage::pauseNear(std::size_t from, std::size_t to) const {
    const std::size_t end = std::min(to + slack, loud_.size());
    const std::size_t start = afterPause(from, end);
    if (start == end || loudBetween(0, start) < slack || loudBetween(start, loud_.size()) < slack / 2)
        return std::nullopt;
    return start - wordPause / 2;
}

std::vector<std::pair<std::size_t, std::size_t>>
Coverage::extentsOf(const std::vector<std::size_t>& heardAt) const {
    std::vector<std::pair<std::size_t, std::size_t>> extents;
    std::size_t first = 0;
    for (std::size_t i = 0; i < heardAt.size(); ++i) {
        // A word ends at the last pause before the next is heard, or else shortly before that.
        const std::size_t next = i + 1 < heardAt.size() ? heardAt[i + 1] : loud_.size();
        const std::size_t earliest = std::max(first, (heardAt[i] + next) / 2);
        std::size_t border = std::max(earliest, next - std::min(next, slack / 3));
        for (std::size_t frame = earliest; frame < next; ++frame)
            border = loud_[frame] ? border : frame;
        std::size_t end = i + 1 < heardAt.size() ? border : next;
        while (first < end && !loud_[first])
            ++first;
        while (end > first && !loud_[end - 1])
            --end;
        extents.emplace_back(first, end);
        first = std::max(first, border);
    }
    return extents;
}

} // namespace kanal16::hearing
