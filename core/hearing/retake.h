#pragma once

#include "core/hearing/search.h"

namespace kanal16::hearing {

/// A way to play a sound that leaves its words as they are, and changes Whisper's mistakes.
struct Retake {
    bool dull = false; ///< without its highest tones, as on a radio
    double speed = 1;

    Piece of(const Piece& piece) const;
    /// Heard like that, and placed in the sound as it was.
    std::vector<HeardWord> wordsIn(const Piece& piece, const SearchContext& context) const;
};

} // namespace kanal16::hearing
