#pragma once

#include "core/exercise/exercise.h"
#include "core/radio/snapshot.h"

namespace kanal16::classroom {

/// One picture on the projector.
struct Slide {
    struct Set {
        std::string station;
        radio::Snapshot snapshot;
    };
    struct Speech {
        std::string from;
        Channel channel = channel16;
        std::string text;
        std::vector<Mark> marks;
        std::vector<Finding> findings;
    };

    std::string heading; ///< the step of the task, or the question to the class
    Set sender;
    std::optional<Set> receiver;
    std::optional<radio::Input> move; ///< what the sender's hand does
    std::variant<std::monostate, Speech, dsc::Message> onAir;
};

class Seat;

/// A seat of a live class with what it last sent, and perhaps a second seat's set beside it.
Slide slideOf(const Seat& seat, const Seat* partner);

/// Follows an exercise with a second set, which stands for the station at the other end.
class Onlooker {
public:
    explicit Onlooker(const Briefing& briefing);

    /// Returns whether the event put something new on the air.
    bool follow(const Event& event, const ShipStation& sender);
    /// Both sets as they are now, with what was last on the air.
    Slide slide(const ShipStation& sender);
    void clearAir() { onAir_ = {}; }

private:
    void tuneTo(Channel channel);

    const Briefing& briefing_;
    Identity other_;
    radio::Radio receiver_;
    decltype(Slide::onAir) onAir_;
};

} // namespace kanal16::classroom
