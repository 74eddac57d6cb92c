#pragma once

#include "core/maritime/channel_plan.h"
#include "core/maritime/clock.h"
#include "core/radio/settings.h"

#include <memory>
#include <vector>

namespace kanal16::radio {

/// A signal at the antenna.
struct Carrier {
    Channel channel;
    double strength; ///< 0 to 1
};

enum class Watch { Single, Dual, Triple, Scan, PriorityScan };

/// The voice side of the set: channel, power, volume, squelch, and the ways of watching several channels.
class Tuner {
public:
    static constexpr int knobSteps = 10;

    Tuner(const ChannelPlans& plans, Waters waters);

    Waters waters() const { return waters_; }
    const ChannelPlan& plan() const { return plans_->of(waters_); }
    /// Goes to the watch channel of those waters.
    void setWaters(Waters waters);

    /// The working channel, on which the set transmits.
    const ChannelInfo& info() const { return plan().channels()[index_]; }
    Channel channel() const { return info().channel; }
    /// False when the plan has no such channel. Ends a scan.
    bool tune(Channel channel);
    /// Tunes for a call or for the 16 key: any watch ends, and 16 brings high power.
    void follow(Channel channel);
    void step(int clicks);
    /// The shorter way round the knob. The channel must be in the plan.
    int clicksTo(Channel channel) const;

    Channel callChannel() const { return callChannel_; }
    void setCallChannel(Channel channel) { callChannel_ = channel; }

    bool highPower() const { return wantsHighPower_ && !info().lowPowerOnly; }
    /// False on a channel that allows only low power.
    bool togglePower();

    int volume() const { return volume_; }
    int squelch() const { return squelch_; }
    void turnVolume(int clicks);
    void turnSquelch(int clicks);

    void setCarriers(std::vector<Carrier> carriers) { carriers_ = std::move(carriers); }
    /// Where the receiver is now: the working channel, unless a watched one is busy.
    Channel listening() const;
    /// Whether the receiver stays on this signal, or would move to it.
    bool passes(Carrier carrier) const;
    bool hearsSignal() const { return carries(listening()); }
    bool hearsNoise() const;

    Watch watch() const { return watch_; }
    bool scanning() const { return watch_ == Watch::Scan || watch_ == Watch::PriorityScan; }
    /// False inland, and for a scan with fewer than two tagged channels.
    bool startWatch(Watch watch, Millis now);
    void stopWatch() { watch_ = Watch::Single; }
    void stopScan();
    void advanceScan(Millis now, const Settings& settings);

    bool tagged() const;
    /// False inland and on 70, which are never scanned.
    bool toggleTag();

private:
    bool watches16() const { return watch_ != Watch::Single && watch_ != Watch::Scan; }
    bool opensSquelch(double strength) const;
    bool carries(Channel channel) const;
    int indexOf(Channel channel) const;

    std::shared_ptr<const ChannelPlans> plans_;
    Waters waters_ = Waters::Sea;
    int index_ = 0;
    Channel callChannel_{9};
    bool wantsHighPower_ = true;
    int volume_ = 6;
    int squelch_ = 3;
    std::vector<Carrier> carriers_;
    Watch watch_ = Watch::Single;
    std::vector<Channel> tags_{Channel(6), Channel(8), channel16, Channel(69), Channel(72)};
    Millis scanArrival_{};
};

} // namespace kanal16::radio
