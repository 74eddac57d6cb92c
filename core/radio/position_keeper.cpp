#include "core/radio/position_keeper.h"

namespace kanal16::radio {
namespace {
constexpr Millis positionOldAfter = std::chrono::hours(4);
constexpr Millis positionErasedAfter = std::chrono::hours(23) + std::chrono::minutes(30);
} // namespace

void PositionKeeper::setGps(std::optional<LatLon> position, TimeOfDay time, Millis now) {
    if (position) {
        fix_ = Fix{*position, time};
        takenAt_ = now;
    } else if (hasGps()) {
        fix_->source = Fix::Source::LostGps;
    }
}

void PositionKeeper::enter(LatLon position, TimeOfDay time, Millis now) {
    if (hasGps())
        return;
    fix_ = Fix{position, time, Fix::Source::Manual};
    takenAt_ = now;
}

void PositionKeeper::forgetUnlessGps() {
    if (!hasGps())
        fix_.reset();
}

bool PositionKeeper::advanceTo(Millis now, TimeOfDay time) {
    if (!fix_)
        return false;
    if (hasGps()) {
        fix_->time = time;
        takenAt_ = now;
        return false;
    }
    if (now - takenAt_ >= positionErasedAfter) {
        fix_.reset();
        return true;
    }
    const bool turnsOld = !fix_->old && now - takenAt_ >= positionOldAfter;
    fix_->old = fix_->old || turnsOld;
    return turnsOld;
}

} // namespace kanal16::radio
