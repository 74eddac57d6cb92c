#pragma once

#include "core/hearing/mel.h"
#include "core/hearing/vocabulary.h"

namespace kanal16::hearing {

/// Whisper listens to 30 s at a time, and attends to them in moments of two frames.
inline constexpr std::size_t windowFrames = 3000;
inline constexpr std::size_t momentFrames = 2;
/// The most tokens in one line of descent.
inline constexpr std::size_t longestText = 448;

/// A token that is given to the decoder. Steps are numbered as they come, and form a tree, so that readings
/// of one sound share the work for their common start.
struct DecoderStep {
    static constexpr int none = -1;

    TokenId token = 0;
    int after = none; ///< the step that it follows
    bool predicts = true;
};

/// What the decoder expects after a step.
struct Prediction {
    std::span<const float> logChances; ///< for each token
    std::span<const float> attention;  ///< for each moment: how much it hears that next token there
};

/// Whisper's two networks, on whatever engine.
class Network {
public:
    virtual ~Network() = default;

    /// Takes a new sound, and forgets all steps. One of less than a window must be levelled and end in
    /// silence; the work is then in proportion to its length.
    virtual void encode(const Mel& mel) = 0;
    /// One prediction for each step that predicts, of which there must be one. They last until the next call.
    virtual std::vector<Prediction> decode(std::span<const DecoderStep> steps) = 0;
};

} // namespace kanal16::hearing
