#pragma once

#include "core/maritime/clock.h"
#include "core/maritime/position.h"

#include <optional>

namespace kanal16::radio {

struct Fix {
    enum class Source { Gps, LostGps, Manual };

    LatLon position;
    TimeOfDay time;
    Source source = Source::Gps;
    bool old = false; ///< Four hours or more.
};

/// The position that goes into an alert, and its ageing (ITU-R M.493).
class PositionKeeper {
public:
    const std::optional<Fix>& fix() const { return fix_; }
    bool hasGps() const { return fix_ && fix_->source == Fix::Source::Gps; }

    void setGps(std::optional<LatLon> position, TimeOfDay time, Millis now);
    /// A live GPS position is never overwritten.
    void enter(LatLon position, TimeOfDay time, Millis now);
    void forgetUnlessGps();
    /// True at the moment when the position turns old, and when it is erased.
    bool advanceTo(Millis now, TimeOfDay time);

private:
    std::optional<Fix> fix_;
    Millis takenAt_{};
};

} // namespace kanal16::radio
