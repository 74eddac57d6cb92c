#include "core/dsc/call.h"

#include "core/dsc/wire.h"

#include <cmath>

namespace kanal16::dsc {

bool Area::contains(LatLon position) const {
    const double eastOfCorner = std::fmod(position.lon - west + 720, 360);
    return position.lat <= north && position.lat >= north - height && eastOfCorner <= width;
}

Millis airTime(const Message& message) {
    return std::chrono::ceil<Millis>(BitTimes(burstBits(message).size()));
}

} // namespace kanal16::dsc
