#pragma once

#include <optional>
#include <span>
#include <string_view>
#include <vector>

namespace kanal16::hearing {

/// In frames. The closure of a "k" or "t" is shorter.
inline constexpr std::size_t wordPause = 9;

/// The most frames that saying a token takes, at a careful pace.
std::size_t framesFor(std::string_view token);

/// Tells which of a piece's speech the tokens account for, by where the decoder hears each begin.
class Coverage {
public:
    explicit Coverage(const std::vector<bool>& loud);

    /// The frame from `first` up to `end` that the decoder attends to most.
    std::size_t attended(std::span<const float> attention, std::size_t first, std::size_t end) const;
    std::size_t loudBetween(std::size_t from, std::size_t to) const;
    /// The speech between two tokens that the first cannot account for: all beyond its `room`, or after a
    /// pause.
    std::size_t leftOut(std::size_t from, std::size_t to, std::size_t room) const;
    /// Where a word that was left out between them would begin.
    std::size_t nextStart(std::size_t from, std::size_t to) const;
    /// Within a pause between the two frames, or else just before the second, with speech on both sides of
    /// it.
    std::optional<std::size_t> pauseNear(std::size_t from, std::size_t to) const;
    /// The first and the end frame of each word, given the frames at which they were heard.
    std::vector<std::pair<std::size_t, std::size_t>> extentsOf(const std::vector<std::size_t>& heardAt) const;

private:
    /// The end of the first pause that parts two words between these frames, or `to`.
    std::size_t afterPause(std::size_t from, std::size_t to) const;

    std::vector<bool> loud_;
    std::vector<std::size_t> loudBefore_;
};

} // namespace kanal16::hearing
