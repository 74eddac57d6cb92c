#include "core/world/ether.h"

#include <algorithm>
#include <cmath>

namespace kanal16 {
namespace {

/// A shorter overlap costs no word.
constexpr Millis harmlessOverlap{500};

Millis overlapOf(const Transmission& a, const Transmission& b) {
    return std::min(a.end.value_or(Millis::max()), b.end.value_or(Millis::max())) -
           std::max(a.start, b.start);
}

} // namespace

double rangeBetween(const Aerial& a, const Aerial& b, int watts) {
    // The usual figures at 25 W: 15 miles between yachts, 35 to a coast station. 1 W reaches about a quarter
    // as far.
    const auto horizon = [](const Aerial& aerial) { return aerial.tall ? 27.5 : 7.5; };
    return (horizon(a) + horizon(b)) * std::pow(watts / 25.0, 0.4);
}

NodeId Ether::add(const Aerial& aerial) {
    aerials_.push_back(aerial);
    return aerials_.size() - 1;
}

int Ether::begin(Transmission transmission) {
    if (transmission.call) {
        for (const Transmission& other : live_)
            transmission.start = other.call ? std::max(transmission.start, *other.end) : transmission.start;
        transmission.channel = channel70;
        transmission.end = transmission.start + dsc::airTime(*transmission.call);
    }
    transmission.serial = nextSerial_++;
    live_.push_back(std::move(transmission));
    return live_.back().serial;
}

void Ether::announce(int serial, std::string words) {
    const auto open =
        std::find_if(live_.begin(), live_.end(), [&](const Transmission& t) { return t.serial == serial; });
    if (open != live_.end())
        open->words = std::move(words);
}

void Ether::finish(int serial, Millis now, std::string words) {
    const auto open =
        std::find_if(live_.begin(), live_.end(), [&](const Transmission& t) { return t.serial == serial; });
    if (open != live_.end()) {
        open->end = now;
        open->words = std::move(words);
    }
}

std::vector<Transmission> Ether::takeEnded(Millis now) {
    std::erase_if(past_, [&](const Transmission& old) {
        return std::none_of(live_.begin(), live_.end(),
                            [&](const Transmission& t) { return t.start < *old.end; });
    });
    const auto hasEnded = [&](const Transmission& t) { return t.end && *t.end <= now; };
    std::vector<Transmission> ended;
    std::copy_if(live_.begin(), live_.end(), std::back_inserter(ended), hasEnded);
    std::erase_if(live_, hasEnded);
    past_.insert(past_.end(), ended.begin(), ended.end());
    return ended;
}

bool Ether::isDuplex(Channel channel) const {
    const ChannelInfo* info = plan_->find(channel);
    return info && info->duplex;
}

double Ether::strengthAt(const Transmission& transmission, NodeId listener) const {
    const Aerial& sender = aerials_[transmission.from];
    const Aerial& receiver = aerials_[listener];
    if (transmission.from == listener || (sender.ashore == receiver.ashore && isDuplex(transmission.channel)))
        return 0;
    const double reach =
        milesBetween(sender.position, receiver.position) / rangeBetween(sender, receiver, transmission.watts);
    // FM stays readable almost to the edge of its range, and then goes quickly.
    return std::max(0.0, 1 - std::pow(reach, 4)) * (1 - 0.5 * noise_);
}

bool Ether::isBusy(Channel channel, NodeId listener, Millis now) const {
    return std::any_of(live_.begin(), live_.end(), [&](const Transmission& t) {
        return t.channel == channel && t.start <= now && strengthAt(t, listener) > 0;
    });
}

bool Ether::isGarbled(const Transmission& transmission, NodeId listener) const {
    const auto spoils = [&](const Transmission& other) {
        if (other.serial == transmission.serial || other.channel != transmission.channel ||
            overlapOf(transmission, other) <= harmlessOverlap)
            return false;
        // Only a coast station on a duplex channel can listen while it speaks.
        if (other.from == listener)
            return !(aerials_[listener].ashore && isDuplex(other.channel));
        return strengthAt(other, listener) > 0;
    };
    return std::any_of(live_.begin(), live_.end(), spoils) || std::any_of(past_.begin(), past_.end(), spoils);
}

} // namespace kanal16
