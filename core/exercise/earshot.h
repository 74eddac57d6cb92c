#pragma once

#include "core/radio/radio.h"
#include "core/world/ether.h"

#include <map>

namespace kanal16 {

/// Which of the others' words come out of the learner's speaker. A word is lost while the set is off, on
/// another channel, transmitting or squelched, while two stations speak at once, and to noise.
class Earshot {
public:
    /// Call it at every tick. Tells the radio what is on the air, and notes what it lets through.
    void listen(const Ether& ether, NodeId learner, radio::Radio& radio, Millis now);

    struct Caught {
        std::string text; ///< with "…" for what was lost; empty when all was
        bool whole = false;
    };
    /// For a transmission that has ended.
    Caught take(const Transmission& transmission);
    /// The one that is being heard now, or null.
    const Transmission* incoming(const Ether& ether) const;
    /// What has been heard of it.
    std::string wordsSoFar(const Transmission& transmission) const;

private:
    struct Track {
        std::vector<bool> heard; ///< for each word that has begun
        /// While a hand holds the key, words have no known times. This is for each tenth of a second.
        std::vector<bool> clear;
        bool audibleNow = false;
        double noise = 0;
    };

    static std::vector<bool> wordsHeardOf(const Transmission& transmission, const Track& track);

    std::map<int, Track> tracks_;
    std::vector<radio::Carrier> carriers_;
};

} // namespace kanal16
