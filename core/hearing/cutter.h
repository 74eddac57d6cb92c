#pragma once

#include <span>
#include <vector>

namespace kanal16::hearing {

/// As much of a transmission as is recognised in one go.
struct Piece {
    std::size_t firstFrame = 0; ///< in the whole recording
    std::vector<float> samples;
    std::vector<bool> loud; ///< for each frame: whether it stands out from the background
    float clearance = 100;  ///< of the speech over the background, in decibels

    std::size_t frames() const { return loud.size(); }
    /// The frames from `first` up to `end`.
    Piece part(std::size_t first, std::size_t end) const;
};

/// Cuts sound into pieces at its pauses, and drops what has no voice in it. The pieces do not depend on how
/// the sound is handed in.
class Cutter {
public:
    /// The pieces that these samples complete.
    std::vector<Piece> add(std::span<const float> samples);
    std::vector<Piece> finish();

private:
    void measureFrame();
    std::vector<bool> loudFrames() const;
    void cutIfDue(std::vector<Piece>& pieces);
    void cutAt(std::size_t frame, const std::vector<bool>& loud, std::vector<Piece>& pieces);

    std::size_t firstFrame_ = 0;
    std::vector<float> samples_;
    std::vector<float> band_;   ///< the samples without rumble and hiss
    std::vector<float> powers_; ///< of each whole frame of that
    float rumble_ = 0, moreRumble_ = 0, smoothed_ = 0;
};

} // namespace kanal16::hearing
