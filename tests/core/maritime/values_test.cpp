#include "core/maritime/channel_plan.h"
#include "core/maritime/clock.h"
#include "core/maritime/identity.h"
#include "core/maritime/position.h"
#include "tests/support/files.h"

#include <gtest/gtest.h>

namespace kanal16 {
namespace {

TEST(Mmsi, HasNineDigitsAndTellsItsKind) {
    EXPECT_FALSE(Mmsi::parse("21160438"));
    EXPECT_FALSE(Mmsi::parse("21160438O"));
    EXPECT_EQ(Mmsi::parse("211 604 380")->digits(), "211604380");
    EXPECT_TRUE(Mmsi::parse("002111240")->isCoastStation());
    EXPECT_TRUE(Mmsi::parse("021112340")->isGroup());
}

TEST(CallSign, IsCapitalsAndDigitsWithALetter) {
    EXPECT_EQ(CallSign::parse("dk 4417")->text(), "DK4417");
    EXPECT_FALSE(CallSign::parse("4417"));
    EXPECT_FALSE(CallSign::parse("DÖ4417"));
}

TEST(TimeOfDay, CountsTheShortWayRoundMidnight) {
    EXPECT_EQ(TimeOfDay::parse("0001")->minutesSince(*TimeOfDay::parse("23:59")), 2);
    EXPECT_EQ(TimeOfDay::parse("2359")->minutesSince(*TimeOfDay::parse("0001")), -2);
    EXPECT_EQ(TimeOfDay::parse("2359")->after(Millis(61'000)).hhmm(), "0000");
    EXPECT_FALSE(TimeOfDay::parse("2460"));
}

TEST(MonthDay, KnowsTheLengthOfMonths) {
    EXPECT_TRUE(MonthDay::parse("02-29"));
    EXPECT_FALSE(MonthDay::parse("04-31"));
}

TEST(Position, CarriesRoundedMinutesIntoDegrees) {
    EXPECT_EQ(toText(LatLon{53.99999, -7.8867}), "54°00.0'N 007°53.2'W");
}

TEST(Position, TravelsAndMeasuresAlikeAcrossTheDateLine) {
    const LatLon start{-17, 179.95};
    const LatLon end = travelled(start, 80, 12);
    EXPECT_LT(end.lon, 0);
    EXPECT_NEAR(milesBetween(start, end), 12, 1e-6);
    EXPECT_NEAR(bearingBetween(start, end), 80, 1e-6);
}

TEST(ChannelPlan, HasTheFrequenciesAndLimitsOfAppendix18) {
    const ChannelPlan sea = ChannelPlan::load(test::shippedContent(), Waters::Sea);
    EXPECT_EQ(sea.find(channel16)->shipKilohertz(), 156'800);
    EXPECT_EQ(sea.find(channel70)->shipKilohertz(), 156'525);
    EXPECT_EQ(sea.find(Channel(80))->coastKilohertz(), 161'625);
    EXPECT_EQ(sea.find(Channel(2019))->shipKilohertz(), 161'550);
    EXPECT_TRUE(sea.find(Channel(75))->lowPowerOnly);
    EXPECT_FALSE(sea.find(Channel(40)));
}

} // namespace
} // namespace kanal16
