#pragma once

#include "core/radio/radio.h"
#include "core/world/ether.h"

#include <map>

namespace kanal16 {

/// Which of the stations' words come out of the learner's speaker. A word is lost while the set is off, on
/// another channel, transmitting or squelched, and while two stations speak at once.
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
    /// The words so far of the one that is being heard now.
    std::optional<std::pair<NodeId, std::string>> caption(const Ether& ether) const;

private:
    struct Track {
        std::vector<bool> heard; ///< for each word that has begun
        bool audibleNow = false;
    };

    std::map<int, Track> tracks_;
    std::vector<radio::Carrier> carriers_;
};

} // namespace kanal16
