#include "core/world/ether.h"
#include "tests/support/files.h"

#include <gtest/gtest.h>

namespace kanal16 {
namespace {

using namespace std::chrono_literals;

class EtherTest : public testing::Test {
protected:
    NodeId place(double miles, bool coast = false) {
        return ether.add({travelled({54, 8}, 90, miles), coast, coast});
    }
    static Transmission speech(NodeId from, int channel, int watts, Millis start = 0s, Millis end = 10s) {
        return {0, from, Channel(channel), watts, start, end, "words"};
    }

    ChannelPlan plan = ChannelPlan::load(test::shippedContent(), Waters::Sea);
    Ether ether{plan};
    NodeId yacht = place(0);
};

TEST_F(EtherTest, RangeGrowsWithPowerAndWithTheMast) {
    const NodeId near = place(3);
    const NodeId far = place(12);
    const NodeId beyond = place(20);
    const NodeId coast = place(30, true);
    EXPECT_GT(ether.strengthAt(speech(yacht, 16, 1), near), 0);
    EXPECT_EQ(ether.strengthAt(speech(yacht, 16, 1), far), 0);
    EXPECT_GT(ether.strengthAt(speech(yacht, 16, 25), near), ether.strengthAt(speech(yacht, 16, 25), far));
    EXPECT_EQ(ether.strengthAt(speech(yacht, 16, 25), beyond), 0);
    EXPECT_GT(ether.strengthAt(speech(yacht, 16, 25), coast), 0);
}

TEST_F(EtherTest, ShipsCannotHearEachOtherOnADuplexChannel) {
    const NodeId ship = place(1);
    const NodeId coast = place(5, true);
    EXPECT_EQ(ether.strengthAt(speech(yacht, 23, 25), ship), 0);
    EXPECT_GT(ether.strengthAt(speech(yacht, 23, 25), coast), 0);
    EXPECT_GT(ether.strengthAt(speech(coast, 23, 25), ship), 0);
}

TEST_F(EtherTest, TwoSpeakersGarbleOnlyForWhoeverHearsBoth) {
    const NodeId between = place(10);
    const NodeId other = place(20);
    const NodeId behind = place(-10);
    ether.begin(speech(other, 16, 25, 0s, 4s));
    ether.begin(speech(yacht, 16, 25, 2s, 10s));
    ASSERT_EQ(ether.takeEnded(4s).size(), 1U);
    const Transmission second = ether.takeEnded(10s).at(0);
    EXPECT_TRUE(ether.isGarbled(second, between));
    EXPECT_FALSE(ether.isGarbled(second, behind));
}

TEST_F(EtherTest, ADscCallWaitsForChannel70) {
    const dsc::Message alert = dsc::encode({dsc::CallKind::DistressAlert, *Mmsi::parse("211503460")});
    ether.begin({0, yacht, channel70, 25, 0s, {}, {}, alert});
    ether.begin({0, place(2), channel70, 25, 1s, {}, {}, alert});
    EXPECT_EQ(ether.live()[1].start, dsc::airTime(alert));
}

} // namespace
} // namespace kanal16
