#include "core/content/input_error.h"
#include "core/radio/recipes.h"
#include "tests/core/radio/test_set.h"

namespace kanal16::radio::test {

using testing::ElementsAre;

TEST_P(EveryModel, StartsAtRestOn16AtHighPower) {
    const TestSet set(GetParam());
    EXPECT_TRUE(set.atRest());
    EXPECT_EQ(set.channel(), channel16);
    EXPECT_EQ(set.watts(), GetParam() == "handheld" ? 5 : 25);
    EXPECT_TRUE(set.hears(channel16, 0.05));
    EXPECT_FALSE(set.snapshot().hiss);
    EXPECT_THAT(set.display(), HasSubstr("54°10.5'N 007°53.2'E\nGPS 08:45 UTC"));
}

TEST_P(EveryModel, PushToTalkSilencesAnAlarmLeavesTheMenuAndTransmits) {
    TestSet set(GetParam());
    set.run("turn squelch -10; press menu");
    set.receive(alertFrom(shipMmsi));
    set.apply(KeyDown{Key::PushToTalk});
    EXPECT_TRUE(set.transmitting());
    EXPECT_TRUE(set.atRest());
    EXPECT_FALSE(set.hears(channel16, 1));
    set.apply(KeyUp{Key::PushToTalk});
    EXPECT_FALSE(set.take<Unkeyed>().at(0).atis);
}

TEST_P(EveryModel, InlandThereIsAtisAndLowPowerButNoDsc) {
    TestSet set(GetParam());
    set.run(recipe::switchWaters(set, Waters::Inland));
    EXPECT_EQ(set.channel(), Channel(10));
    EXPECT_EQ(set.watts(), 1);
    EXPECT_THROW(recipe::selectPower(set, true), InputError);
    set.run("tune 18; hold ptt 1");
    EXPECT_EQ(set.watts(), set.model().highWatts);
    EXPECT_TRUE(set.take<Unkeyed>().at(0).atis);

    set.receive(alertFrom(shipMmsi));
    EXPECT_FALSE(set.alarm());
    set.run("open cover; hold distress 6");
    EXPECT_THAT(set.takeRefusals(), ElementsAre(Refusal::Inland));
    EXPECT_THAT(set.take<SendCall>(), IsEmpty());
}

TEST(Voice, InlandThereIsNoDualWatchOrScan) {
    radio::Setup setup = petrel();
    setup.waters = Waters::Inland;
    TestSet set("knob-menu", setup);
    set.run("press dual; press scan");
    set.wait(2s);
    EXPECT_FALSE(set.hears(channel16, 1));
    EXPECT_EQ(set.channel(), Channel(10));
}

TEST(Voice, TheControllersKnobChangesTheChannelGroupWhileHiLoIsHeld) {
    TestSet set("controller");
    set.apply(KeyDown{Key::HiLo});
    set.run("turn channel 1");
    EXPECT_EQ(set.waters(), Waters::Inland);
}

TEST(Voice, SomeChannelsAndASetThatIsOffRefuseSpeech) {
    TestSet set;
    set.run("tune 70; press ptt; tune 2019; press ptt; press 16; press power; press ptt");
    EXPECT_THAT(set.takeRefusals(), ElementsAre(Refusal::Channel70, Refusal::ReceiveOnly, Refusal::Off));
    EXPECT_THAT(set.take<KeyedUp>(), IsEmpty());
    EXPECT_THAT(set.snapshot().lines, IsEmpty());
}

TEST(Voice, LowPowerChannelsHoldOneWattAndThe16KeyBringsFullPower) {
    TestSet set;
    set.run("tune 15; press hi-lo");
    EXPECT_EQ(set.watts(), 1);
    set.run("tune 72");
    EXPECT_EQ(set.watts(), 25);
    set.run(recipe::selectPower(set, false));
    EXPECT_EQ(set.watts(), 1);
    set.run("press 16");
    EXPECT_EQ(set.watts(), 25);
    set.run("hold 16 1");
    EXPECT_EQ(set.channel(), Channel(9));
}

TEST(Voice, TheTransmitterStopsAfterFiveMinutes) {
    TestSet set;
    set.apply(KeyDown{Key::PushToTalk});
    set.wait(5min - 1ms);
    EXPECT_TRUE(set.transmitting());
    set.wait(1ms);
    EXPECT_FALSE(set.transmitting());
    EXPECT_THAT(set.takeRefusals(), ElementsAre(Refusal::TimeOut));
    set.apply(KeyUp{Key::PushToTalk});
    EXPECT_THAT(set.take<Unkeyed>(), SizeIs(1));
}

TEST(Voice, TheSquelchOpensOnNoiseAndClosesOnWeakSignals) {
    TestSet set;
    set.run("turn squelch -2");
    EXPECT_TRUE(set.snapshot().hiss);
    set.setCarriers({{channel16, 0.3}});
    EXPECT_FALSE(set.snapshot().hiss);
    EXPECT_THAT(set.display(), HasSubstr("BUSY"));

    set.run("turn squelch 10");
    EXPECT_FALSE(set.hears(channel16, 0.3));
    EXPECT_TRUE(set.hears(channel16, 1));
    EXPECT_THAT(set.display(), Not(HasSubstr("BUSY")));
    set.run("turn volume -10");
    EXPECT_FALSE(set.hears(channel16, 1));
}

TEST(Voice, InDualWatch16WinsButTheWorkingChannelTransmits) {
    TestSet set;
    set.run("tune 72");
    EXPECT_FALSE(set.hears(channel16, 1));
    set.run("choose dual");
    EXPECT_TRUE(set.hears(Channel(72), 1));
    EXPECT_FALSE(set.hears(Channel(9), 1));
    set.setCarriers({{Channel(72), 1}, {channel16, 0.5}});
    EXPECT_TRUE(set.hears(channel16, 0.5));
    EXPECT_FALSE(set.hears(Channel(72), 1));
    EXPECT_EQ(set.channel(), Channel(72));
}

TEST(Voice, TriWatchAddsTheCallChannel) {
    TestSet set;
    set.run("press menu; choose radio settings; choose dual; choose tri; choose call channel; choose 69");
    set.run("tune 72; choose dual");
    EXPECT_TRUE(set.hears(Channel(69), 1));
    set.setCarriers({{channel16, 1}});
    EXPECT_FALSE(set.hears(Channel(69), 1));
}

TEST(Voice, AScanStopsOnlyOnATaggedBusyChannel) {
    TestSet set("knob-menu");
    set.run("tune 77; hold scan 1; press 16; press scan");
    set.setCarriers({{Channel(73), 1}, {Channel(77), 1}});
    set.wait(30s);
    EXPECT_TRUE(set.hears(Channel(77), 1));
    set.setCarriers({});
    set.wait(200ms);
    EXPECT_EQ(set.channel(), Channel(6));
    set.run("tune 6");
    set.wait(1s);
    EXPECT_EQ(set.channel(), Channel(6));
}

TEST(Voice, TheScanTimerMovesOnFromABusyChannel) {
    TestSet set;
    set.run("press menu; choose radio settings; choose scan timer; choose on; choose exit; choose scan");
    set.setCarriers({{channel16, 1}});
    set.wait(4900ms);
    EXPECT_EQ(set.channel(), channel16);
    set.wait(100ms);
    EXPECT_EQ(set.channel(), Channel(69));
}

TEST(Voice, SettingsShowInTheSnapshot) {
    TestSet set;
    set.run(
        "choose light; choose off; press menu; choose configuration; choose utc; choose +02:00; choose exit");
    EXPECT_EQ(set.snapshot().backlight, 0);
    EXPECT_THAT(set.display(), HasSubstr("08:45 UTC  10:45 LT"));
}

} // namespace kanal16::radio::test
