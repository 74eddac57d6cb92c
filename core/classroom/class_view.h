#pragma once

#include "core/classroom/move.h"
#include "core/radio/snapshot.h"

namespace kanal16::classroom {

/// A transmission on the open ether, as the instructor's log has it.
struct Traffic {
    Millis time{};
    std::string from;
    Channel channel = channel16;
    std::string words; ///< of a DSC call, what it means
    std::optional<dsc::Call> call;
};

/// Where a class is held, and by which rules.
struct Venue {
    struct Station {
        Identity identity;
        LatLon spot;
    };

    std::string content; ///< the library's version
    std::string bookName;
    std::string area;
    LatLon centre;
    TimeOfDay clock;               ///< at the start
    std::vector<Station> stations; ///< nodes from 1 on, and those of the seats follow
    /// It was begun by a version that kept only the moves, so those marks are not the ones of the time.
    bool markedAgain = false;
};

/// A seat's line in the instructor's list.
struct SeatStatus {
    struct LastCall {
        Verdict verdict = Verdict::Fail;
        int score = 0;
        std::string remark; ///< its first finding, or else its title
        bool operator==(const LastCall&) const = default;
    };

    std::string name;
    Language language = Language::English;
    bool removed = false;
    bool gps = true;
    Identity ship; ///< on the open ether
    LatLon spot;
    Identity shipInHand; ///< in a task, another
    std::string work;    ///< the title of a task or of orders, or the code of a paper
    std::string paper;
    std::optional<LastCall> lastCall;
    radio::Snapshot set;

    bool operator==(const SeatStatus&) const = default;
};

struct SeatMarks {
    Record ether;
    bool hasTransmitted = false; ///< on the open ether
    std::vector<Record> finished;
    std::optional<Record> task; ///< the one in hand so far, with no verdict yet

    bool hasWorked() const { return hasTransmitted || !finished.empty(); }
    /// The open ether first, if the seat has transmitted there or has done nothing else.
    std::vector<Record> records() const {
        std::vector<Record> all = finished;
        if (hasTransmitted || all.empty())
            all.insert(all.begin(), ether);
        return all;
    }
};

/// What the desk and the exports show of a class at one moment, be it live or stored.
class ClassView {
public:
    virtual ~ClassView() = default;

    /// For drawing the set and the chart, and for headings.
    virtual const Library& library() const = 0;
    virtual const Setup& setup() const = 0;
    virtual Millis now() const = 0;
    virtual Venue venue() const = 0;
    virtual std::size_t seatCount() const = 0;
    virtual SeatStatus statusOf(SeatId seat) const = 0;
    virtual SeatMarks marksOf(SeatId seat) const = 0;
    virtual const std::vector<Traffic>& traffic() const = 0;
};

} // namespace kanal16::classroom
