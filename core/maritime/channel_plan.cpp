#include "core/maritime/channel_plan.h"

#include "core/content/field.h"

#include <algorithm>

namespace kanal16 {
namespace {

constexpr int duplexSpacingKilohertz = 4600;

/// Radio Regulations, Appendix 18: channels 60 to 88 lie between 1 to 28.
int lowerKilohertz(Channel channel) {
    const int base = channel.number() % 100;
    return base < 60 ? 156'000 + 50 * base : 156'025 + 50 * (base - 60);
}

} // namespace

int ChannelInfo::shipKilohertz() const {
    return lowerKilohertz(channel) + (channel.number() >= 2000 ? duplexSpacingKilohertz : 0);
}

int ChannelInfo::coastKilohertz() const {
    return shipKilohertz() + (duplex ? duplexSpacingKilohertz : 0);
}

ChannelPlan ChannelPlan::load(const ContentFiles& files, Waters waters) {
    const Field document =
        Field::fromYaml(fileAt(files, "channels/" + std::string(nameOf(waters)) + ".yaml"));
    document.requireFormat(1);
    ChannelPlan plan;
    for (const Field& group : document["groups"].list()) {
        group.allowOnly({"use", "duplex", "low-power", "receive-only", "channels"});
        for (const Field& number : group["channels"].list()) {
            const Channel channel(number.integer(1, 2088));
            if (plan.find(channel))
                number.fail("channel " + channel.text() + " is listed twice");
            plan.channels_.push_back({channel, group["use"].choice<ChannelUse>(), group.flagAt("duplex"),
                                      group.flagAt("low-power"), group.flagAt("receive-only")});
        }
    }
    std::sort(plan.channels_.begin(), plan.channels_.end(),
              [](const auto& a, const auto& b) { return a.channel.number() < b.channel.number(); });
    return plan;
}

const ChannelInfo* ChannelPlan::find(Channel channel) const {
    const auto found = std::find_if(channels_.begin(), channels_.end(),
                                    [&](const auto& info) { return info.channel == channel; });
    return found == channels_.end() ? nullptr : &*found;
}

ChannelPlans ChannelPlans::load(const ContentFiles& files) {
    return {ChannelPlan::load(files, Waters::Sea), ChannelPlan::load(files, Waters::Inland)};
}

} // namespace kanal16
