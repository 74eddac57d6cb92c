#include "core/procedure/form_line.h"

#include <fmt/format.h>

#include <algorithm>

namespace kanal16 {
namespace {

/// From 0 to 1: the share of their pieces that two lines have in common.
double likenessOfLines(const FormLine& left, const FormLine& right) {
    const auto shared = std::count_if(left.pieces.begin(), left.pieces.end(), [&](const FormPiece& piece) {
        return std::any_of(right.pieces.begin(), right.pieces.end(),
                           [&](const FormPiece& other) { return other.text == piece.text; });
    });
    return static_cast<double>(shared) / std::max(left.pieces.size(), right.pieces.size());
}

} // namespace

std::string FormPiece::repeats() const {
    if (mostTimes == 1)
        return {};
    return leastTimes == mostTimes ? fmt::format("×{}", mostTimes)
                                   : fmt::format("×{}–{}", leastTimes, mostTimes);
}

std::vector<LinePair> sideBySide(const std::vector<FormLine>& left, const std::vector<FormLine>& right) {
    // Even unlike lines gain a little, so that one which replaces another stands beside it.
    const auto gain = [&](std::size_t l, std::size_t r) { return 0.01 + likenessOfLines(left[l], right[r]); };
    std::vector best(left.size() + 1, std::vector<double>(right.size() + 1));
    for (std::size_t l = left.size(); l-- > 0;) {
        for (std::size_t r = right.size(); r-- > 0;)
            best[l][r] = std::max({best[l + 1][r + 1] + gain(l, r), best[l + 1][r], best[l][r + 1]});
    }
    std::vector<LinePair> pairs;
    for (std::size_t l = 0, r = 0; l < left.size() || r < right.size();) {
        const bool bothGoOn = l < left.size() && r < right.size();
        if (bothGoOn && best[l + 1][r + 1] + gain(l, r) >= std::max(best[l + 1][r], best[l][r + 1]))
            pairs.push_back({&left[l++], &right[r++]});
        else if (bothGoOn ? best[l + 1][r] >= best[l][r + 1] : l < left.size())
            pairs.push_back({&left[l++], nullptr});
        else
            pairs.push_back({nullptr, &right[r++]});
    }
    return pairs;
}

} // namespace kanal16
