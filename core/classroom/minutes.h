#pragma once

#include "core/classroom/class_log.h"
#include "core/classroom/class_view.h"
#include "core/content/codec.h"

namespace kanal16::classroom {

/// A class as its notes have it, from its beginning up to some moment. Nothing is run or graded.
class Minutes : public ClassView {
public:
    Minutes(const Library& library, Setup setup) : library_(library), setup_(std::move(setup)) {}

    /// In the order of the log. One that is damaged is passed over.
    void take(const Note& note);
    void advanceTo(Millis time) { now_ = std::max(now_, time); }

    const Library& library() const override { return library_; }
    const Setup& setup() const override { return setup_; }
    Millis now() const override { return now_; }
    Venue venue() const override;
    std::size_t seatCount() const override { return seats_.size(); }
    SeatStatus statusOf(SeatId seat) const override;
    SeatMarks marksOf(SeatId seat) const override;
    const std::vector<Traffic>& traffic() const override { return traffic_; }

private:
    struct SeatJson {
        codec::Document status;
        codec::Document marks;
    };

    codec::Document& subjectOf(const Note& note);

    const Library& library_;
    Setup setup_;
    Millis now_{};
    codec::Document venue_;
    std::vector<SeatJson> seats_;
    std::vector<Traffic> traffic_;
    std::size_t trafficNoted_ = 0;
};

} // namespace kanal16::classroom
