#pragma once

#include "core/classroom/card.h"
#include "tests/support/files.h"

#include <gmock/gmock.h>

namespace kanal16::classroom {

using namespace std::chrono_literals;
using testing::Contains;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::Not;
using testing::SizeIs;

inline const Library& shelf() {
    static const Library library(test::shippedContent());
    return library;
}

inline Setup usualSetup(const std::string& rules = "itu") {
    return {"Harbour school", rules, "soft-key", 1};
}

/// A class of three, worked by moves.
class Room : public testing::Test {
protected:
    static constexpr SeatId anna = 0, ben = 1, cleo = 2;
    static constexpr NodeId coast = 1;

    Room() {
        for (const char* name : {"Anna", "Ben", "Cleo"})
            room.apply(move::Join{name, "token"});
    }

    void pass(Millis length) { room.advanceTo(room.now() + length); }
    /// Runs them to their end, and a second on.
    void steps(SeatId seat, const std::vector<std::string>& lines) {
        for (const std::string& line : lines)
            room.apply(move::ScriptLine{seat, line});
        while (room.seats()[seat].nextDue())
            pass(100ms);
        pass(1s);
    }
    void silenceStations() {
        for (NodeId node = 1; node <= room.waters().cast.size(); ++node)
            room.apply(move::Automate{node, false});
    }

    const Briefing& ship(SeatId seat) const { return room.seats()[seat].onEther().briefing(); }
    NodeId nodeOf(SeatId seat) const { return room.seats()[seat].onEther().node(); }
    radio::Snapshot set(SeatId seat) const { return room.seats()[seat].station().radio().snapshot(); }
    /// Since the last call.
    std::vector<std::string> heardBy(SeatId seat) {
        std::vector<std::string> words;
        for (const News& news : room.takeNews(seat)) {
            const auto* event = std::get_if<Event>(&news);
            if (const auto* voice = event ? std::get_if<event::Voice>(&event->what) : nullptr;
                voice && !voice->own)
                words.push_back(voice->text);
        }
        return words;
    }
    std::string routineCall(SeatId from, SeatId to) const {
        const Identity& own = ship(from).own;
        return "say " + ship(to).own.name + " this is " + own.name + " " + own.callSign->text() + " over";
    }

    Classroom room{shelf(), usualSetup()};
};

} // namespace kanal16::classroom
