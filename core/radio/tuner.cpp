#include "core/radio/tuner.h"

#include "core/radio/ring.h"

#include <algorithm>

namespace kanal16::radio {
namespace {

constexpr Channel inlandWatchChannel{10};
/// The lowest squelch step that shuts out the receiver's own noise.
constexpr int quietSquelch = 2;
constexpr double tightestThreshold = 0.9;
constexpr Millis scanDwell{200};
constexpr Millis scanTimerPause{5000};

int turnedKnob(int position, int clicks) {
    return std::clamp(position + std::clamp(clicks, -Tuner::knobSteps, Tuner::knobSteps), 0,
                      Tuner::knobSteps);
}

} // namespace

Tuner::Tuner(const ChannelPlans& plans, Waters waters) : plans_(std::make_shared<ChannelPlans>(plans)) {
    setWaters(waters);
}

void Tuner::setWaters(Waters waters) {
    waters_ = waters;
    index_ = 0;
    watch_ = Watch::Single;
    wantsHighPower_ = true;
    tune(waters == Waters::Inland ? inlandWatchChannel : channel16);
}

int Tuner::indexOf(Channel channel) const {
    return static_cast<int>(plan().find(channel) - plan().channels().data());
}

bool Tuner::tune(Channel channel) {
    if (!plan().find(channel))
        return false;
    stopScan();
    index_ = indexOf(channel);
    return true;
}

void Tuner::follow(Channel channel) {
    if (!tune(channel))
        return;
    stopWatch();
    wantsHighPower_ = wantsHighPower_ || channel == channel16;
}

void Tuner::step(int clicks) {
    stopScan();
    index_ = stepRound(index_, clicks, static_cast<int>(plan().channels().size()));
}

int Tuner::clicksTo(Channel channel) const {
    return clicksRound(index_, indexOf(channel), static_cast<int>(plan().channels().size()));
}

bool Tuner::togglePower() {
    if (info().lowPowerOnly)
        return false;
    wantsHighPower_ = !wantsHighPower_;
    return true;
}

void Tuner::turnVolume(int clicks) {
    volume_ = turnedKnob(volume_, clicks);
}

void Tuner::turnSquelch(int clicks) {
    squelch_ = turnedKnob(squelch_, clicks);
}

bool Tuner::opensSquelch(double strength) const {
    // Squared, so that the steps just above the noise cost hardly any range.
    const double tightness = std::max(squelch_ - quietSquelch, 0) / double{knobSteps - quietSquelch};
    return strength > tightestThreshold * tightness * tightness;
}

bool Tuner::carries(Channel channel) const {
    return std::any_of(carriers_.begin(), carriers_.end(), [&](const Carrier& carrier) {
        return carrier.channel == channel && opensSquelch(carrier.strength);
    });
}

bool Tuner::hearsNoise() const {
    return squelch_ < quietSquelch && !hearsSignal();
}

Channel Tuner::listening() const {
    if (watches16() && carries(channel16))
        return channel16;
    if (watch_ == Watch::Triple && carries(callChannel_))
        return callChannel_;
    return channel();
}

bool Tuner::passes(Carrier carrier) const {
    const bool takesOver =
        (carrier.channel == channel16 && watches16()) ||
        (carrier.channel == callChannel_ && watch_ == Watch::Triple && !carries(channel16));
    return opensSquelch(carrier.strength) && (takesOver || carrier.channel == listening());
}

bool Tuner::startWatch(Watch watch, Millis now) {
    const bool scan = watch == Watch::Scan || watch == Watch::PriorityScan;
    if (waters_ == Waters::Inland || (scan && tags_.size() < 2))
        return false;
    watch_ = watch;
    scanArrival_ = now;
    return true;
}

void Tuner::stopScan() {
    if (scanning())
        stopWatch();
}

void Tuner::advanceScan(Millis now, const Settings& settings) {
    if (!scanning() || now - scanArrival_ < scanDwell || listening() != channel())
        return;
    const bool busy = hearsSignal() || hearsNoise();
    if (busy && (!settings.isOn(Setting::ScanTimer) || now - scanArrival_ < scanTimerPause))
        return;
    const int count = static_cast<int>(plan().channels().size());
    for (int tried = 0; tried < count; ++tried) {
        index_ = stepRound(index_, 1, count);
        if (tagged())
            break;
    }
    scanArrival_ = now;
}

bool Tuner::tagged() const {
    return waters_ == Waters::Sea && std::find(tags_.begin(), tags_.end(), channel()) != tags_.end();
}

bool Tuner::toggleTag() {
    if (waters_ == Waters::Inland || channel() == channel70)
        return false;
    stopScan();
    if (std::erase(tags_, channel()) == 0)
        tags_.push_back(channel());
    return true;
}

} // namespace kanal16::radio
